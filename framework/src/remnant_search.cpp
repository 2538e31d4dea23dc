#include "remnant_search.hpp"

#include "ascent.hpp"
#include "engine.hpp"
#include "solutions.hpp"
#include "sums.hpp"

#include <algorithm>
#include <numeric>

namespace bap {
namespace {

constexpr struct {
    double first_size = 30;
    double growth = 1.2;
    double shrinkage = 0.9;
    double noise = 0.7;        ///< The deviation of a margin's logarithm.
    double least_margin = 0.1; ///< Of the mean, so that noise also moves a margin of 0.
    double most_margin = 10;   ///< Of the mean, for a row on which all columns agree.
    double first_allowance = 100;
    double allowance_growth = 1.2;
    double work_per_remnant = 0.05;
    double work_per_entry = 2e-6;
} tuning;

} // namespace

RemnantSearch::RemnantSearch(const SearchState& state) : state_(state), allowance_(tuning.first_allowance) {
    const Model& model = state.model;
    if (!Ascent::suits(model) || has_continuous_columns(model) || !model.lazy_separators.empty() ||
        std::ranges::any_of(model.subproblems, [](const Subproblem& each) { return each.uses.upper != 1; }))
        return;
    const std::vector<bool> has_variables = rows_with_variables(model);
    for (std::size_t row = 0; row < model.rows.size(); ++row)
        if (model.rows[row] == exactly(1) && !has_variables[row])
            rows_.push_back(row);
    size_ = std::min(tuning.first_size, static_cast<double>(rows_.size()) / 2);
}

bool RemnantSearch::suits() const {
    return static_cast<double>(rows_.size()) > size_;
}

std::vector<RemnantSearch::Claim> RemnantSearch::claims_at(const std::vector<double>& duals,
                                                           Budget& budget) const {
    const ColumnPool& pool = state_.pool;
    const std::size_t rows = state_.model.rows.size();
    std::vector<std::vector<std::pair<double, ColumnId>>> ranked(state_.model.subproblems.size());
    for (ColumnId id = pool.variables(); id < pool.size(); ++id) {
        const Column& column = pool.column(id);
        ranked[column.subproblem].emplace_back(pool.cost(id) - value_of(column, duals), id);
        budget.spend(tuning.work_per_entry * static_cast<double>(column.entries.size()));
    }
    // By row: the subproblems whose best column covers it, and the least rise of a column that differs there.
    std::vector<std::vector<std::size_t>> covering(rows);
    std::vector<double> margins(rows, unlimited);
    for (const auto& columns : ranked) {
        if (columns.empty())
            continue;
        const auto [least, best_id] = std::ranges::min(columns);
        const Column& best = pool.column(best_id);
        for (const Entry& entry : best.entries)
            covering[entry.row].push_back(best.subproblem);
        std::vector<Entry> different;
        for (const auto& [cost, id] : columns) {
            different.clear();
            std::ranges::set_symmetric_difference(best.entries, pool.column(id).entries,
                                                  std::back_inserter(different), {}, &Entry::row,
                                                  &Entry::row);
            for (const Entry& entry : different)
                margins[entry.row] = std::min(margins[entry.row], cost - least);
        }
    }
    std::vector<Claim> claims;
    for (const std::size_t row : rows_)
        if (covering[row].size() == 1)
            claims.push_back({row, covering[row].front(), margins[row]});
    return claims;
}

Owners RemnantSearch::choose_owners(std::vector<Claim> claims) const {
    std::vector<double> known;
    for (const Claim& claim : claims)
        if (claim.margin < unlimited)
            known.push_back(claim.margin);
    const double mean =
        known.empty() ? 1 : std::reduce(known.begin(), known.end()) / static_cast<double>(known.size());
    for (Claim& claim : claims)
        claim.margin = (std::min(claim.margin, tuning.most_margin * mean) + tuning.least_margin * mean) *
                       std::lognormal_distribution<>(0, tuning.noise)(state_.random);
    std::ranges::stable_sort(claims, std::greater{}, &Claim::margin);
    claims.resize(std::min(claims.size(), rows_.size() - static_cast<std::size_t>(size_)));
    Owners owners(state_.model.rows.size());
    for (const Claim& claim : claims)
        owners[claim.row] = claim.owner;
    return owners;
}

/// Returns whether the remnant has no better solution left. Its LP is so small that the tree alone is
/// fastest.
bool RemnantSearch::solve(const Remnant& remnant, Budget& budget) {
    const Options options{.seed = state_.random(),
                          .smoothing = false,
                          .primal_heuristics = false,
                          .on_solution =
                              [&](const Solution& solution, const Progress&) {
                                  state_.incumbent.offer(amounts_of(remnant.lifted(solution), state_.pool));
                              },
                          .accepts_gap = [&](const Progress&) { return state_.incumbent.is_final(); },
                          .cutoff = [&] { return oriented(state_.model, state_.incumbent.target()); },
                          .pricing_threads = state_.options.pricing_threads};
    const Result result = search(remnant.model(), options, Scope::remnant, budget);
    state_.progress.pricing_rounds += result.progress.pricing_rounds;
    state_.progress.master_seconds += result.progress.master_seconds;
    state_.progress.pricing_seconds += result.progress.pricing_seconds;
    return result.stopped_by == StopReason::proof || result.stopped_by == StopReason::gap;
}

void RemnantSearch::run(const std::vector<double>& duals, double work, Budget& budget) {
    for (credit_ += work; credit_ > 0 && suits() && !state_.incumbent.is_final() && !budget.exhausted() &&
                          !state_.incumbent.is_within(state_.options.gap_limit);) {
        Budget share = budget.part(allowance_);
        const Remnant remnant(state_.model, choose_owners(claims_at(duals, share)));
        if (solve(remnant, share)) {
            size_ *= tuning.growth;
            has_solved_any_ = true;
        } else {
            size_ *= tuning.shrinkage;
            allowance_ *= tuning.allowance_growth;
        }
        share.spend(tuning.work_per_remnant);
        credit_ -= share.spent();
    }
}

} // namespace bap
