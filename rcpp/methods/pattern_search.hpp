#pragma once

#include "rcpp/methods/incumbent.hpp"
#include "rcpp/methods/workspace.hpp"
#include "rcpp/pattern_master/pattern_model.hpp"

// Runs of the engine on the pattern master. Each gives `best` its plan, its bound and its statistics.

namespace rcpp {

/// A certificate of one leaf, from the ring prices among a master's duals. Nothing if the deadline passes.
[[nodiscard]] std::optional<Certificate> certify_duals(Workspace& space, RunLimits& limits,
                                                       std::span<const double> duals);

/// The lattices as a solution of the pattern master. Nothing if they take more containers than are available.
[[nodiscard]] std::optional<bap::Solution> lattice_start(const Workspace& space);

/// A solution that takes no search: the user's `start`, or else the lattices.
[[nodiscard]] std::optional<bap::Solution> first_solution(Workspace& space, const std::optional<Plan>& start,
                                                          RunLimits& limits);

/// The best plan as a solution of the pattern master. Nothing if there is none, or if the store does not take
/// it.
[[nodiscard]] std::optional<bap::Solution> adopt_best(Workspace& space, const Incumbent& best,
                                                      const Formulation& formulation, RunLimits& limits);

struct PatternSearch {
    std::optional<bap::Solution> start = {};
    double share = 1; ///< Of the limits.
    SafePricer::Scope scope = SafePricer::Scope::all_regions;
    bool is_root_only = false;
    double most_work = bap::unlimited;
    bool verifies = true;    ///< If not, undecided patterns stay so, and nearly all the work goes to plans.
    bool finds_plans = true; ///< If not, all the work goes to the bound.
};

struct PatternOutcome {
    bap::Result result;
    std::vector<Layout> overloaded = {}; ///< Its plan, if that breaks a rule which the master does not know.
};

/// The master of one level, which knows neither weight nor depth. Its bound holds under every rule.
PatternOutcome search_patterns(Workspace& space, Incumbent& best, RunLimits& limits, PatternSearch search);

/// A master with levels, which begins at the best plan. Its plans keep the limit on nesting.
PatternOutcome search_by_depth(Workspace& space, Incumbent& best, RunLimits& limits,
                               const Formulation& by_depth, double share);

/// Makes this solution of the optimistic master the one that `--explain` shows.
void explain_by(const std::optional<bap::Relaxation>& root, Workspace& space, Logbook& log);

} // namespace rcpp
