#include "rcpp/geometry/contacts.hpp"

namespace rcpp {

Point slid_to_wall(const Region& region, int wall, const Circle& path, Point place, double radius,
                   double slack) {
    constexpr int most_steps = 10;
    for (int step = 0; step < most_steps; ++step) {
        const Wall tangent = region.wall(wall, place);
        if (std::abs(tangent.distance - radius) <= slack)
            break;
        const double ahead = dot(tangent.inward, place - path.centre) + radius - tangent.distance;
        const TwoPoints next =
            points_ahead(path, tangent.inward, std::clamp(ahead, -path.radius, path.radius), 0);
        if (next)
            place = std::ranges::min(*next, {}, [&](Point each) { return squared_length(each - place); });
    }
    return place;
}

Point pushed_inside(const Region& region, Point centre, double radius) {
    constexpr int most_pushes = 12;
    for (int push = 0; push < most_pushes; ++push)
        if (const Wall wall = region.nearest_wall(centre); wall.distance < radius)
            centre = centre + (radius - wall.distance) * wall.inward;
    return centre;
}

} // namespace rcpp
