#pragma once

#include "rcpp/methods/incumbent.hpp"
#include "rcpp/methods/workspace.hpp"

namespace rcpp {

/// Bounds for orders with more sizes than a master can solve. It solves coarse instances, each with more
/// classes where the last one's prices are high, until the share is used up.
void offer_coarse_bounds(Workspace& space, Incumbent& best, RunLimits&& share);

} // namespace rcpp
