#pragma once

#include "rcpp/methods/dealt_plans.hpp"

namespace rcpp {

/// Whether the pattern master may be too slow to give a good plan and a good bound.
[[nodiscard]] bool has_many_sizes(const Catalogue& catalogue);

/// This share of the limits, for so many steps before the master. The fewer types there are, the sooner the
/// master catches up, and so the less work such a step gets.
[[nodiscard]] RunLimits share_before_master(const Workspace& space, RunLimits& limits, double share,
                                            double steps = 1);

/// Whether so much is left of the limits that the master could get anywhere.
[[nodiscard]] bool is_master_in_reach(const Catalogue& catalogue, const RunLimits& limits);

/// The dealt plan that takes no search.
DealtPlan offer_first_dealt_plan(Workspace& space, Incumbent& best, RunLimits& limits);

/// Coarse bounds, and better plans than the `first` dealt one.
void search_without_master(Workspace& space, Incumbent& best, RunLimits& limits, const DealtPlan& first);

} // namespace rcpp
