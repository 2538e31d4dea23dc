#pragma once

#include "rcpp/methods/incumbent.hpp"
#include "rcpp/methods/workspace.hpp"

namespace rcpp {

/// Looks for a plan of the same cost with fewer layouts. If the limits are reached, it goes a hundredth
/// beyond.
void reduce_layouts(const Workspace& space, Incumbent& best, RunLimits& limits);

} // namespace rcpp
