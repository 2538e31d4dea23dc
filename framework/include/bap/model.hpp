#pragma once

#include "bap/column.hpp"
#include "bap/solution.hpp"

#include <memory>
#include <optional>
#include <vector>

namespace bap {

class BranchingRule;
class LazySeparator;
class Pricer;
class Separator;
class SolutionFinder;
class Verifier;

/// A variable of the master that is not generated. Unless you say otherwise, it is binary.
struct Variable {
    double cost = 0;
    std::vector<Entry> entries = {};
    Interval values = {0, 1}; ///< An end may be infinite: see `tolerance::unbounded_cost`.
    bool integer = true;
    int priority = 0; ///< Heuristics round the highest first.
};

/// A kind of column. To turn pricing into a bound, the engine has to know that a solution cannot use
/// endlessly many: `least_cost` must be positive, or `uses` or `enough_uses` limited.
struct Subproblem {
    /// Cheapest first: a pricer is asked only if those before it, of all subproblems, found nothing.
    /// With none, the subproblem has just the columns that the model lists, and no plug-in may find others.
    std::vector<std::shared_ptr<Pricer>> pricers = {};

    /// A promise that no column costs less. The engine works it out by pricing at duals of 0 if it is
    /// `-unlimited`, if the model maximises, or if it is 0 and a short pricing there shows a cheaper column.
    double least_cost = 0;

    Interval uses = {0, unlimited}; ///< The multiplicity: how many columns a solution takes from here.

    /// A promise that one optimal solution keeps within this number in all subproblems at once.
    /// Unlike `uses`, it adds no row to the root's LP.
    double enough_uses = unlimited;

    int priority = 0; ///< Heuristics round, and `component_bounds` branches, on the highest first.

    /// If not, a solution may use any amount of a column, and has it in `Solution::continuous_columns`.
    bool integer = true;
};

/// Choose how often to use each column, at least total cost, so that each row's sum lies in its interval.
struct Model {
    std::vector<Interval> rows = {};
    std::vector<Subproblem> subproblems = {};
    std::vector<Variable> variables = {};

    std::vector<Column> columns = {};   ///< Verified columns to begin with. There need not be any.
    std::optional<Solution> start = {}; ///< A solution of verified columns. The result is never worse.

    /// Duals, one per row, that are likely to be near the best ones. Smoothing begins by pricing there.
    /// A poor guess costs time only.
    std::vector<double> dual_guess = {};

    /// Pricers for all subproblems at once, which set `Column::subproblem` themselves and prove nothing.
    /// With a verifier they get the safe master's duals; without, they are asked before all other pricers.
    std::vector<std::shared_ptr<Pricer>> heuristics = {};

    /// Needed if a pricer proposes unverified columns.
    std::shared_ptr<Verifier> verifier = {};

    /// The first rule that applies is used. After these come `plain_variables` and `component_bounds`.
    std::vector<std::shared_ptr<BranchingRule>> branching = {};

    std::vector<std::shared_ptr<Separator>> separators = {};

    /// A bound that you have proven some other way. The run ends when a solution meets it. It is taken
    /// on trust, and is no part of `Result::proof`.
    double known_bound = -unlimited;

    /// Every cost is a whole number, and 0 for what is continuous, so bounds may be rounded up.
    bool integral_costs = false;

    /// In rows that ask for a positive amount, coefficients are whole and not negative, and lowering one
    /// gives a column again, at no more cost. Packing and colouring are like this. The engine then keeps
    /// coefficients within what a row still asks for, which tightens bounds and dives.
    bool hereditary = false;

    /// Your own heuristics for whole solutions. They rest without `Options::primal_heuristics`.
    std::vector<std::shared_ptr<SolutionFinder>> finders = {};

    /// For constraints that are too many to list as rows. Not for a hereditary model.
    std::vector<std::shared_ptr<LazySeparator>> lazy_separators = {};

    /// Each `cost` is then a profit. Pricers still look for the least reduced cost, with a `cost_weight` of
    /// −1, and all duals belong to that formula. Objectives, LP values and bounds are profits.
    bool maximise = false;
};

} // namespace bap
