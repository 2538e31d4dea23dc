#pragma once

#include "bap/pricer.hpp"
#include "restriction.hpp"
#include "search_state.hpp"

#include <vector>

namespace bap {

/// Puts the pricing problem at some duals to pricers that know only ranges.
///
/// Decisions forbid some classes of columns, and their duals reward or charge others. The pricer is first
/// asked as if every column got each reward and no charge. If its best column does not really fare so well,
/// the ranges are split along a class that is to blame, and it is asked about each case, best bound first.
class CaseSearch {
public:
    struct Task {
        Pricer* pricer;
        std::size_t subproblem;
    };

    struct Outcome {
        std::vector<ColumnId> columns;
        double least_reduced_cost = unlimited; ///< Of all columns of the subproblem that are allowed.
    };

    CaseSearch(const SearchState& state, const Restriction& restriction, const Duals& duals);

    /// By task. Each stops at its first case that has a column of negative reduced cost.
    std::vector<Outcome> price(std::span<const Task> tasks, Budget& budget) const;

    /// One call with no splitting, for a pricer of all subproblems.
    std::vector<ColumnId> price_heuristically(Pricer& pricer, Budget& budget) const;

private:
    /// What being in a class adds to a column's reduced cost: `unlimited` if it is forbidden.
    struct Charge {
        const ColumnClass* columns;
        double amount;
    };

    struct Case {
        std::vector<Range> ranges;
        double bound = -unlimited; ///< On cost less value, before any charge.
        double least_charge = 0;

        [[nodiscard]] double least_reduced_cost() const { return bound + least_charge; }
    };

    /// How far a task has come.
    struct Search {
        Task task;
        std::vector<Case> open; ///< A heap, with the least reduced cost on top.
        Case asked = {};
        Outcome outcome = {};
        bool has_found = false;
    };

    [[nodiscard]] Search begin(const Task& task) const;
    [[nodiscard]] std::optional<PricingProblem> next(Search& search, Budget& budget) const;
    void take(Search& search, const PricingProblem& asked, Pricing pricing) const;
    bool ask_together(std::vector<Search>& searches, Budget& budget) const;
    [[nodiscard]] bool settle(Case& each, std::size_t subproblem) const;
    [[nodiscard]] PricingProblem problem(const Case& each, std::size_t subproblem) const;
    [[nodiscard]] const Column* note(Search& search, const PricingProblem& asked, Pricing pricing) const;
    [[nodiscard]] const Charge* charge_to_blame(const Case& each, const Column& column) const;
    [[nodiscard]] std::vector<Case> split(Case each, const ColumnClass& columns,
                                          std::size_t subproblem) const;
    void add_to_pool(Pricing& pricing, std::vector<ColumnId>& ids) const;

    const SearchState& state_;
    const Restriction& restriction_;
    const Duals& duals_;
    std::vector<Charge> charges_;
    std::vector<PricedCut> cuts_;
};

} // namespace bap
