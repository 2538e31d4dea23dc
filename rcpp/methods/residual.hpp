#pragma once

#include "rcpp/methods/incumbent.hpp"
#include "rcpp/methods/workspace.hpp"

namespace rcpp {

/// Takes the emptiest container and a few others out of the plan, and solves what was in them as an instance
/// of its own. There no pattern can have more than is left, so the LP is tight and the tree is small. Tries
/// other choices until the plan is optimal, or the limits are reached.
void repack_residuals(const Workspace& space, Incumbent& best, RunLimits& limits, Random random);

} // namespace rcpp
