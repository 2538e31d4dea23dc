#include "incumbent.hpp"

#include "bap/separator.hpp"
#include "bap/solve.hpp"
#include "bap/tolerances.hpp"
#include "bounds.hpp"
#include "fractions.hpp"
#include "solutions.hpp"
#include "validation.hpp"

#include <algorithm>
#include <cmath>

namespace bap {
namespace {

/// Whether the amounts meet each row of the restriction.
std::vector<bool> rows_met(const Restriction& restriction, const Amounts& amounts, const ColumnPool& pool) {
    std::vector<double> sums(restriction.rows().size());
    std::vector<double> slacks(sums.size(), tolerance::row);
    for (const auto& [id, amount] : amounts) {
        for (const Entry& entry : restriction.extended(id).entries) {
            sums[entry.row] += entry.coefficient * amount;
            if (!pool.is_integer(id) || !is_whole(entry.coefficient))
                slacks[entry.row] += tolerance::relative_row * std::abs(entry.coefficient * amount);
        }
    }
    std::vector<bool> met;
    for (std::size_t row = 0; row < sums.size(); ++row)
        met.push_back(sums[row] >= restriction.rows()[row].lower - slacks[row] &&
                      sums[row] <= restriction.rows()[row].upper + slacks[row]);
    return met;
}

} // namespace

Incumbent::Incumbent(const Model& model, const ColumnPool& pool, const Checker& checker,
                     std::function<void(bool)> on_change)
    : model_(model), pool_(pool), checker_(checker), root_(model, pool), on_change_(std::move(on_change)),
      bound_(rounded_bound(model, trivial_bound(model))) {}

Incumbent::Offer Incumbent::offer(Amounts amounts) {
    for (ColumnId variable = 0; variable < pool_.variables(); ++variable)
        amounts[variable] =
            std::clamp(amounts[variable], root_.values(variable).lower, root_.values(variable).upper);
    double cost = 0;
    for (auto& [id, amount] : amounts) {
        if (pool_.is_integer(id))
            amount = std::round(amount);
        cost += pool_.cost(id) * amount;
    }
    std::erase_if(amounts, [](const auto& used) { return used.second == 0; });
    if (const Offer verdict = judge(amounts); verdict != Offer::solution || cost >= objective_)
        return verdict;
    Solution solution = solution_of(amounts, pool_);
    if (add_broken_constraints(amounts, solution))
        return Offer::breaks_lazy_constraint;
    if (is_cheaper(model_, cost, bound_))
        throw PluginError("a solution costs less than a proven bound; Options::check_plugins may say why");
    objective_ = cost;
    bound_ = std::min(bound_, cost);
    solution_ = std::move(solution);
    on_change_(true);
    return Offer::solution;
}

Incumbent::Offer Incumbent::judge(const Amounts& amounts) const {
    for (const auto& [id, amount] : amounts)
        if (!std::isfinite(amount) ||
            (!pool_.is_variable(id) && (amount < 0 || pool_.status(id) != ColumnStatus::verified ||
                                        model_.subproblems[pool_.column(id).subproblem].uses.upper == 0)))
            return Offer::misses_rows;
    const std::vector<bool> met = rows_met(root_, amounts, pool_);
    const auto missed = static_cast<std::size_t>(std::find(met.begin(), met.end(), false) - met.begin());
    if (missed == met.size())
        return Offer::solution;
    return missed < listed_rows_ ? Offer::misses_rows : Offer::breaks_lazy_constraint;
}

/// Returns whether there were any.
bool Incumbent::add_broken_constraints(const Amounts& amounts, const Solution& solution) {
    const std::size_t known = root_.rows().size();
    for (const auto& separator : model_.lazy_separators) {
        LazySeparator& asked = *separator;
        Restriction trial = root_;
        for (Cut& cut : asked.separate(solution)) {
            const auto decision = std::make_shared<const Decision>(std::move(cut));
            validate(*decision, model_);
            if (checker_.is_enabled())
                checker_.check_cut(name_of_plugin(asked), std::get<Cut>(*decision), solution_);
            trial.impose(decision);
        }
        const std::vector<bool> met = rows_met(trial, amounts, pool_);
        for (std::size_t row = root_.rows().size(); row < met.size(); ++row)
            if (!met[row])
                root_.impose(trial.added_rows()[row - trial.model_rows()]);
    }
    return root_.rows().size() > known;
}

bool Incumbent::is_proven() const {
    return !is_cheaper(model_, rounded_bound(model_, bound_), objective_);
}

void Incumbent::raise_bound(double bound) {
    if (bound = std::min(rounded_bound(model_, bound), objective_); bound > bound_) {
        bound_ = bound;
        on_change_(false);
    }
}

bool Incumbent::is_within(double gap) const {
    return relative_gap({.objective = objective_, .lower_bound = bound_, .upper_bound = objective_}) < gap;
}

bool Incumbent::cuts_off(double bound) const {
    return !is_cheaper(model_, rounded_bound(model_, bound), target());
}

bool Incumbent::may_improve(double lp_value) const {
    return is_cheaper(model_, std::max(bound_, least_cost_above(model_, lp_value)), target());
}

} // namespace bap
