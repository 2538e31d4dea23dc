#include "rcpp/geometry/obstacle_cut.hpp"

// Each cut takes a convex function that is negative only where no centre can be. It replaces a run of
// vertices where that is negative by one point on each of the run's two edges where it is not positive. By
// convexity, the function is negative all over the inside of the piece that goes.

namespace rcpp {
namespace {

constexpr int secant_steps = 4;

/// A convex function lies below its chords, so no secant step leaves the places where it is not positive.
template <class Function>
Point exit_towards(Point inside, Point outside, const Function& function) {
    const double beyond = function(outside);
    for (int step = 0; step < secant_steps; ++step) {
        const double within = function(inside);
        if (!(within < 0))
            break;
        inside = inside + (within / (within - beyond)) * (outside - inside);
    }
    return inside;
}

/// The function must be negative at the vertex `start`.
template <class Function>
void cut_around(std::vector<Point>& vertices, std::size_t start, const Function& function) {
    const std::size_t size = vertices.size();
    std::rotate(vertices.begin(), vertices.begin() + static_cast<std::ptrdiff_t>(start), vertices.end());
    std::size_t first_kept = 1;
    while (first_kept < size && function(vertices[first_kept]) < 0)
        ++first_kept;
    if (first_kept == size) {
        vertices.clear();
        return;
    }
    std::size_t last_kept = size - 1;
    while (function(vertices[last_kept]) < 0)
        --last_kept;
    const Point leaving = exit_towards(vertices[(last_kept + 1) % size], vertices[last_kept], function);
    const Point entering = exit_towards(vertices[first_kept - 1], vertices[first_kept], function);
    vertices.resize(last_kept + 1);
    vertices.erase(vertices.begin(), vertices.begin() + static_cast<std::ptrdiff_t>(first_kept));
    for (const Point point : {leaving, entering})
        if (point != vertices.back() && point != vertices.front())
            vertices.push_back(point);
}

/// A distance changes no faster than the point moves, so around any point that is too close by d, all within
/// d are too close. A point further beyond the wall gives a larger disc.
Circle forbidden_disc(const Region& region, int wall, Point vertex, double radius) {
    const Wall seen = region.wall(wall, vertex);
    const double depth = radius - seen.distance;
    for (const double beyond : {4 * radius, radius, radius / 4, 0.0}) {
        const double way = std::max(seen.distance + beyond, 0.0);
        const Point centre = vertex - way * seen.inward;
        if (const double reach = radius - region.wall(wall, centre).distance; reach - way > depth / 2)
            return {centre, reach};
    }
    return {vertex, depth};
}

} // namespace

bool cut_by_obstacle(std::vector<Point>& vertices, const Region& region, int wall, double radius,
                     double notable) {
    const auto spare = [&](Point point) { return region.wall(wall, point).distance - radius; };
    std::optional<std::size_t> worst;
    double least = -notable;
    for (std::size_t index = 0; index < vertices.size(); ++index) {
        if (const double own = spare(vertices[index]); own < least) {
            least = own;
            worst = index;
        }
    }
    if (!worst)
        return false;
    if (region.wall_kind(wall) == WallKind::block) {
        cut_around(vertices, *worst, spare);
        return true;
    }
    const Circle disc = forbidden_disc(region, wall, vertices[*worst], radius);
    const auto outside = [&](Point point) { return length(point - disc.centre) - disc.radius; };
    if (!(outside(vertices[*worst]) < 0))
        return false;
    cut_around(vertices, *worst, outside);
    return true;
}

} // namespace rcpp
