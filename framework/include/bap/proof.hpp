#pragma once

#include "bap/decision.hpp"

#include <cstddef>
#include <optional>
#include <vector>

namespace bap {

struct PricedDecision {
    Decision decision;
    double dual = 0;
};

/// What a Lagrangian or Farley bound was computed from. Pricing these duals again confirms it, with no LP.
struct DualBound {
    double value = 0;               ///< Not rounded. It bounds `cost_weight` · cost from below.
    double cost_weight = 1;         ///< 0 if the duals are Farkas multipliers.
    std::vector<double> duals = {}; ///< By row of the model.
    std::vector<PricedDecision> further_rows = {}; ///< Multiplicities, decisions and cuts with a dual.
    std::vector<double> least_reduced_costs = {};  ///< By subproblem, as its pricers have bounded them.
};

/// A node of the tree that proves a lower bound. The nodes are listed depth first, the root first.
struct ProofNode {
    std::vector<Decision> decisions = {}; ///< The decisions that the node adds to its parent's.
    std::size_t children = 0;             ///< A single child keeps within `Subproblem::enough_uses`.

    /// A leaf's bound. There is none if its decisions contradict each other, or if the variables' ranges and
    /// the least costs give the bound, or `Model::known_bound` does.
    std::optional<DualBound> bound = {};
};

} // namespace bap
