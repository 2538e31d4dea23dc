#pragma once

#include "rcpp/heuristics/greedy_plan.hpp"
#include "rcpp/methods/incumbent.hpp"
#include "rcpp/methods/workspace.hpp"

// Plans that need no master. Each function offers its plan to `best`, and uses up at most the share that it
// is handed.

namespace rcpp {

/// Enough for one pass of the greedy, where that only stands by.
inline constexpr double most_greedy_work = 300;

/// Of the limits, for a greedy that goes first because the master may never catch up with it.
inline constexpr double first_greedy_share = 0.6;

void offer_greedy(const Workspace& space, Incumbent& best, RunLimits&& share,
                  const GreedyPlanOptions& options = {});

/// Does nothing unless the order has few rings.
void offer_ring_by_ring(Workspace& space, Incumbent& best, RunLimits&& share);

/// For when a method has left no plan, as it may if its limits are tight and containers are scarce or rules
/// couple regions. This may go a little beyond the limits.
void offer_last_resorts(Workspace& space, Incumbent& best, RunLimits& limits);

} // namespace rcpp
