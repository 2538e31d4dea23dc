#include "rcpp/model/hold.hpp"

#include "rcpp/geometry/outline.hpp"

namespace rcpp {

void Hold::add_walls(const Region& region, const Circle& circle, double touch) {
    for (int index = 0; index < region.wall_count(); ++index) {
        const Wall wall = region.wall(index, circle.centre);
        if (wall.distance > circle.radius + touch)
            continue;
        const bool touches_all_round =
            wall.curvature * (circle.radius + touch) >= 1 && outline_of(region) == Outline::disc;
        add(touches_all_round ? Point{0, 1} : wall.inward);
    }
}

} // namespace rcpp
