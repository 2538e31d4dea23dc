#pragma once

#include "bap/solve.hpp"
#include "rcpp/heuristics/lattices.hpp"
#include "rcpp/support/run_limits.hpp"

namespace rcpp {

/// What the steps of one run share: the instance in the solver's terms, and all that is known of its
/// patterns.
struct Workspace {
    /// Sows the lattices, and charges `limits` for that. Every type in demand must have room in a container.
    /// The instance and the workers must outlive this.
    Workspace(const Instance& given, const Workers& threads, Random seed, RunLimits& limits,
              const Plugins& chosen = {}, RuleDetail detail = RuleDetail::usual);

    const Instance& instance;
    const Workers& workers;
    const Plugins plugins;
    const Catalogue catalogue;
    Random random; ///< Each plug-in splits off its own.
    Oracle oracle;
    const LatticePlan lattices;
};

/// The time that is left for a search, if the plan is to be written within the limit.
[[nodiscard]] double seconds_to_search(const Workspace& space, const RunLimits& limits);

/// Runs the engine within this share of the limits, and charges them. The progress that it reports and
/// returns counts from the beginning of the limits.
[[nodiscard]] bap::Result run_engine(const bap::Model& model, bap::Options options, const Workspace& space,
                                     RunLimits& limits, double share = 1, double most_work = bap::unlimited);

} // namespace rcpp
