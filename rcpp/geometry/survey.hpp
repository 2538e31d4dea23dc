#pragma once

#include "rcpp/region.hpp"

#include <vector>

// Facts about a region that is not convex, from its walls alone.

namespace rcpp {

/// An upper bound on its area, within about a thousandth.
[[nodiscard]] double surveyed_area(const Region& region);

/// The centre of a largest circle. It is exact but for rounding, unless other places are nearly as deep along
/// a whole curve; then it may miss one that is deeper by a few millionths of the region's size.
[[nodiscard]] Point surveyed_deepest_point(const Region& region);

/// True only if no circle of this radius fits.
[[nodiscard]] bool is_surely_too_large(const Region& region, double radius);

/// A few large discs inside the convex `hull`, apart from each other and from every circle in the region.
[[nodiscard]] std::vector<Circle> discs_in_blocks(const Region& region, const Region& hull);

/// Lets a circle that fits at `centre` roll down the walls, and returns where it stops.
[[nodiscard]] Point sunk(const Region& region, Point centre, double radius, double tolerance);

/// Some centres at which a circle touches two walls, or else one.
[[nodiscard]] std::vector<Point> corner_places(const Region& region, double radius, double tolerance);

} // namespace rcpp
