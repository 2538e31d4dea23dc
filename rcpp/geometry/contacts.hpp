#pragma once

#include "rcpp/region.hpp"

#include <array>
#include <optional>

// Where a circle touches walls and other circles. A path is a circle on which its centre moves.

namespace rcpp {

using TwoPoints = std::optional<std::array<Point, 2>>;

/// The points of the path that lie `ahead` of its centre in the unit direction `axis`. A line that misses the
/// path by at most `slack` still gives the nearest point.
[[nodiscard]] inline TwoPoints points_ahead(const Circle& path, Point axis, double ahead, double slack) {
    if (std::abs(ahead) > path.radius + slack)
        return std::nullopt;
    const Point aside = std::sqrt(std::max(squared(path.radius) - squared(ahead), 0.0)) * turned(axis);
    return std::array{path.centre + ahead * axis + aside, path.centre + ahead * axis - aside};
}

[[nodiscard]] inline TwoPoints crossings_of(const Circle& a, const Circle& b, double slack) {
    const double apart_squared = squared_length(b.centre - a.centre);
    if (apart_squared == 0)
        return std::nullopt;
    const double apart = std::sqrt(apart_squared);
    return points_ahead(a, (1 / apart) * (b.centre - a.centre),
                        (apart_squared + squared(a.radius) - squared(b.radius)) / (2 * apart), slack);
}

/// Moves `place` along the path until it is `radius` from a wall of any form, within `slack`. This is
/// Newton's method, and may fail.
[[nodiscard]] Point slid_to_wall(const Region& region, int wall, const Circle& path, Point place,
                                 double radius, double slack);

/// Pushes a circle off the nearest wall, again and again. In a tight place it may still cross one.
[[nodiscard]] Point pushed_inside(const Region& region, Point centre, double radius);

} // namespace rcpp
