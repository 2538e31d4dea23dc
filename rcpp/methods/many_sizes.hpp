#pragma once

#include "rcpp/methods/dealt_plans.hpp"

namespace rcpp {

/// Whether the pattern master may be too slow to give a good plan and a good bound.
[[nodiscard]] bool has_many_sizes(const Catalogue& catalogue);

/// Coarse bounds, and better plans than the `first` dealt one. The more types there are, the more work it
/// takes before it leaves the rest of the limits to the master.
void search_without_master(Workspace& space, Incumbent& best, RunLimits& limits, const DealtPlan& first);

} // namespace rcpp
