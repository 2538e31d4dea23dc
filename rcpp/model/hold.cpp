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
        // One wall may touch on both sides, as an upright ellipse does a wide pipe. The centre then lies on a
        // ridge, and a step off it shows each push. Elsewhere such a step changes the push too little to
        // matter.
        if (outline_of(region) == Outline::other && region.wall_kind(index) != WallKind::block)
            for (const double step : {-ridge_step, ridge_step})
                add(region.wall(index, circle.centre + Point{step * circle.radius, 0}).inward);
    }
}

} // namespace rcpp
