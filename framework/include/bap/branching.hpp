#pragma once

#include "bap/decision.hpp"
#include "bap/model.hpp"
#include "bap/solution.hpp"

#include <cstddef>
#include <functional>
#include <memory>
#include <vector>

namespace bap {

/// The decisions that one child adds to its parent's.
using Child = std::vector<Decision>;

/// The children of a node. For every solution of the node, some child must keep it or one as good. The first
/// child is searched first.
using Branching = std::vector<Child>;

/// A node whose relaxation is fractional. Valid during the call only.
struct BranchingNode {
    const Model& model;
    const Relaxation& relaxation;
    std::size_t depth = 0;

    /// A value this close to a whole number counts as whole. It is lowered if no rule applies otherwise.
    double integrality = 0;

    /// A child's LP value over the columns at hand: infinite if they cannot solve it. It is no bound.
    /// While the engine keeps the duals in a box, rows may be missed at the box's prices.
    std::function<double(const Child&)> estimate;

    /// The same after some pricing, which may cost half as much as a node. It is no bound either.
    std::function<double(const Child&)> priced_estimate = {};
};

class BranchingRule {
public:
    virtual ~BranchingRule() = default;

    /// Candidates, the best first, or none if the rule does not apply. Every child must exclude the node's
    /// relaxation.
    virtual std::vector<Branching> propose(const BranchingNode& node) = 0;
};

/// Branches on how often two rows are covered by the same column. Where both rows ask for exactly 1, or for
/// at least 1 in a hereditary model, the decision is a `Pair`. Coefficients in rows that ask for exactly 1
/// must be 0 or 1. It does not apply to a model with continuous columns.
std::shared_ptr<BranchingRule> ryan_foster();

/// Vanderbeck's rule: finds a class with few components that is used a fractional number of times.
/// It always applies if the columns differ in coefficients that are whole numbers.
std::shared_ptr<BranchingRule> component_bounds();

/// Branches on how often the columns of one of these classes are used, unless some are continuous.
std::shared_ptr<BranchingRule> class_sums(std::vector<ColumnClass> classes);

/// Branches on whether a subproblem covers a row: this agent takes this job. Pricers see ranges alone.
/// In a row that asks for exactly 1, each coefficient must be 0 or at least 1.
/// It chooses by pseudo-costs and estimates.
std::shared_ptr<BranchingRule> assignments();

/// What a column contributes to an integer variable of your compact model, such as the flow on an arc.
struct OriginalValue {
    std::size_t variable = 0;
    double value = 1;
};

using OriginalValues = std::function<std::vector<OriginalValue>(const Column&)>;

/// The `description` of a cut that bounds such a variable.
struct OriginalVariable {
    std::size_t index = 0;
};

/// Branches on those variables, and chooses as `assignments` does. Pricers find each decision among their
/// cuts, and take its dual off the variable's cost.
std::shared_ptr<BranchingRule> original_variables(OriginalValues values);

/// Branches on a plain integer variable that is fractional.
std::shared_ptr<BranchingRule> plain_variables();

/// Estimates the children of the first few candidates of a rule, and takes the one that gains most.
std::shared_ptr<BranchingRule> strong_branching(std::shared_ptr<BranchingRule> rule, std::size_t candidates);

/// In two phases: the best `priced` of those are estimated again, with pricing.
std::shared_ptr<BranchingRule> strong_branching(std::shared_ptr<BranchingRule> rule, std::size_t candidates,
                                                std::size_t priced);

} // namespace bap
