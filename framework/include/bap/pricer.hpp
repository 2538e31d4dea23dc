#pragma once

#include "bap/budget.hpp"
#include "bap/column.hpp"
#include "bap/decision.hpp"

#include <cstddef>
#include <optional>
#include <span>
#include <utility>
#include <vector>

namespace bap {

struct PricedCut {
    const Cut* cut = nullptr;
    double dual = 0;
};

/// Find a column of least reduced cost, with every coefficient in its range. Valid during the call only.
struct PricingProblem {
    std::size_t subproblem = 0; ///< 0 for one of `Model::heuristics`, which gets the greatest `bonus` of any.
    std::span<const double> duals = {}; ///< By row.

    /// By row. An end that nothing restricts is the limit of `int`; in a hereditary model `least` is 0 or
    /// more for each row that asks for a positive amount. This is all that a pricer has to know of branching:
    /// the engine reduces every decision other than a `Cut` to ranges, and asks once for each case that
    /// matters.
    std::span<const Range> ranges = {};

    /// Obeying these too is optional. It saves calls, since the engine need not split into cases for them.
    std::span<const Pair> pairs = {};

    /// Only your own separators and branching rules, and `original_variables`, make cuts.
    std::span<const PricedCut> cuts = {};

    double cost_weight = 1; ///< −1 if the model maximises. 0 while the master is infeasible (Farkas pricing).
    double bonus = 0;       ///< What any column earns: the convexity dual, and those of decisions.

    /// cost_weight · cost − bonus − Σ dual · coefficient, over the rows and the cuts.
    [[nodiscard]] double reduced_cost(const Column& column) const;

    /// Whether the column obeys the ranges and the pairs.
    [[nodiscard]] bool allows(const Column& column) const;
};

struct Pricing {
    std::vector<Column> columns = {};    ///< Known to exist. Those that improve nothing are welcome too.
    std::vector<Column> unverified = {}; ///< Proposed on trust, for the model's verifier to decide.

    // Lower bounds come from the next two fields alone. A heuristic, or a search cut short, sets neither.

    /// Either a best allowed column is among those returned, or no allowed one has a negative reduced cost.
    /// The engine allows for rounding only: if your search has a tolerance, state `least_reduced_cost`
    /// instead.
    bool exact = false;

    /// No allowed column has a reduced cost below this.
    std::optional<double> least_reduced_cost = {};
};

class Pricer {
public:
    virtual ~Pricer() = default;

    /// Return soon after the budget is exhausted, which it may be at the start. The pricer is then asked
    /// again with a larger one.
    virtual Pricing price(const PricingProblem& problem, Budget& budget) = 0;
};

/// The pairs as a smaller problem: each column covers whole groups of rows, and never two in conflict.
struct RowGroups {
    explicit RowGroups(const PricingProblem& problem);

    std::vector<std::vector<std::size_t>> rows; ///< By group.
    std::vector<std::size_t> group_of;          ///< By row.

    /// A group that is in conflict with itself cannot be covered.
    std::vector<std::pair<std::size_t, std::size_t>> conflicts;
};

} // namespace bap
