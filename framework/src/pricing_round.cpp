#include "pricing_round.hpp"

#include "bap/tolerances.hpp"
#include "case_search.hpp"

#include <algorithm>

namespace bap {

Pricers::Pricers(const SearchState& state, Master& master) : state_(state), master_(master) {
    for (ColumnId id = state.pool.variables(); id < state.pool.size(); ++id)
        if (state.model.subproblems[state.pool.column(id).subproblem].pricers.empty())
            listed_.push_back(id);
}

Round Pricers::price(const Duals& duals, Budget& budget) {
    const Model& model = state_.model;
    ++state_.progress.pricing_rounds;
    Round round{std::vector(model.subproblems.size(), -unlimited),
                std::vector<std::optional<ColumnId>>(model.subproblems.size())};
    const bool is_safe = master_.kind() == MasterKind::safe;
    if (!model.heuristics.empty() && (is_safe || !model.verifier)) {
        const CaseSearch search(state_, master_.restriction(), duals);
        for (std::size_t index = 0; index < model.heuristics.size() && !round.improves; ++index)
            take_in(round, search.price_heuristically(*model.heuristics[index], budget), duals);
    }
    if (!is_safe || !model.verifier)
        ask_subproblems(round, duals, budget);
    allow_for_rounding(round, duals);
    return round;
}

void Pricers::ask_subproblems(Round& round, const Duals& duals, Budget& budget) {
    const std::vector<Subproblem>& subproblems = state_.model.subproblems;
    std::vector<double>& least = round.least_reduced_costs;
    std::size_t tiers = 0;
    for (std::size_t index = 0; index < subproblems.size(); ++index) {
        tiers = std::max(tiers, subproblems[index].pricers.size());
        if (subproblems[index].pricers.empty())
            least[index] = unlimited;
    }
    for (const ColumnId id : listed_)
        if (double& own = least[state_.pool.column(id).subproblem]; master_.restriction().allows(id))
            own = std::min(own, master_.restriction().reduced_cost(id, duals));

    const CaseSearch search(state_, master_.restriction(), duals);
    for (std::size_t tier = 0; tier < tiers && !round.improves; ++tier) {
        std::vector<CaseSearch::Task> tasks;
        for (std::size_t index = 0; index < subproblems.size(); ++index)
            if (tier < subproblems[index].pricers.size() && least[index] < 0)
                tasks.push_back({subproblems[index].pricers[tier].get(), index});
        for (std::size_t task = 0; const CaseSearch::Outcome& outcome : search.price(tasks, budget)) {
            double& own = least[tasks[task++].subproblem];
            own = std::max(own, outcome.least_reduced_cost);
            take_in(round, outcome.columns, duals);
        }
    }
}

std::vector<double> Pricers::sums_of(const Round& round, const Duals& duals) const {
    const Restriction& restriction = master_.restriction();
    std::vector<double> sums(restriction.rows().size());
    const auto add = [&](ColumnId id, const Interval& values) {
        const double uses = restriction.reduced_cost(id, duals) < 0 ? values.upper : values.lower;
        for (const Entry& entry : restriction.extended(id).entries)
            sums[entry.row] += uses * entry.coefficient;
    };
    for (ColumnId variable = 0; variable < state_.pool.variables(); ++variable)
        add(variable, restriction.values(variable));
    for (std::size_t index = 0; index < round.best.size(); ++index)
        if (const std::optional<ColumnId> best = round.best[index])
            add(*best, {0, state_.model.subproblems[index].uses.upper});
    return sums;
}

/// A reduced cost is a difference of terms that may be far larger than it. The columns that a solution is
/// likely to use, which are those in use and the best ones, show how large.
void Pricers::allow_for_rounding(Round& round, const Duals& duals) const {
    std::vector<double> magnitudes(round.best.size());
    const auto measure = [&](ColumnId id) {
        const Column column = master_.restriction().extended(id);
        double magnitude = duals.cost_weight * std::abs(column.cost);
        for (const Entry& entry : column.entries)
            magnitude += std::abs(entry.coefficient * duals.rows[entry.row]);
        double& largest = magnitudes[state_.pool.column(id).subproblem];
        largest = std::max(largest, magnitude);
    };
    for (const auto& [id, value] : master_.is_solved() ? master_.support() : Amounts())
        if (!state_.pool.is_variable(id))
            measure(id);
    for (const std::optional<ColumnId>& id : round.best)
        if (id)
            measure(*id);
    for (std::size_t index = 0; index < magnitudes.size(); ++index)
        round.least_reduced_costs[index] -= tolerance::bound_rounding * magnitudes[index];
}

void Pricers::take_in(Round& round, std::span<const ColumnId> ids, const Duals& duals) {
    const Restriction& restriction = master_.restriction();
    for (const ColumnId id : ids) {
        master_.recall(id);
        round.improves = round.improves || (master_.is_solved() && master_.is_improved_by(id));
        std::optional<ColumnId>& best = round.best[state_.pool.column(id).subproblem];
        if ((!best || restriction.reduced_cost(id, duals) < restriction.reduced_cost(*best, duals)) &&
            restriction.allows(id))
            best = id;
    }
}

} // namespace bap
