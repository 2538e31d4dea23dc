#pragma once

#include "rcpp/methods/incumbent.hpp"
#include "rcpp/heuristics/greedy_plan.hpp"

namespace rcpp {

// What the methods on the pattern-based master are made of. Each step gives the job all that it finds.

/// Enough for one pass of the greedy, where that only stands by.
inline constexpr double most_greedy_work = 300;

/// Runs the engine within this share of what is left.
bap::Result search(Job& job, const bap::Model& model, bap::Options options, double share = 1);

/// Like `search`, for a formulation with levels. Its plans keep the limit on nesting.
void search_by_depth(Job& job, const Formulation& formulation, double share);

/// Does nothing unless the order has few rings.
void offer_ring_by_ring(Job& job, double work, double seconds);

void offer_greedy(Job& job, const GreedyPlanOptions& options, double work, double seconds = bap::unlimited);

/// With most of the limits, for where the master may never catch up.
void offer_first_greedy(Job& job);

} // namespace rcpp
