#pragma once

#include "rcpp/region.hpp"

#include <vector>

namespace rcpp {

/// Cuts from a convex polygon some places that are closer than `radius` to a wall which is not a tangent one.
/// What remains is convex, may be empty, and has at most one vertex more. Returns whether anything was cut,
/// which needs a vertex that is too close by more than `notable`.
bool cut_by_obstacle(std::vector<Point>& vertices, const Region& region, int wall, double radius,
                     double notable);

} // namespace rcpp
