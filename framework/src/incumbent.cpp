#include "incumbent.hpp"

#include "bap/solve.hpp"
#include "bap/tolerances.hpp"
#include "bounds.hpp"
#include "fractions.hpp"

#include <algorithm>
#include <cmath>

namespace bap {
namespace {

/// `Solution` counts in 64 bits.
void require_countable(const Amounts& amounts, const ColumnPool& pool) {
    for (const auto& [id, amount] : amounts)
        if (!pool.is_variable(id) && amount >= 0x1p63)
            throw std::invalid_argument(
                "a solution uses a column 2^63 times or more, which cannot be counted; scale the rows");
}

} // namespace

Incumbent::Incumbent(const Model& model, const ColumnPool& pool, std::function<void(bool)> on_change)
    : model_(model), pool_(pool), root_(model, pool), on_change_(std::move(on_change)),
      bound_(rounded_bound(model, trivial_bound(model))) {}

bool Incumbent::offer(Amounts amounts) {
    for (ColumnId variable = 0; variable < pool_.variables(); ++variable)
        amounts[variable] =
            std::clamp(amounts[variable], root_.values(variable).lower, root_.values(variable).upper);
    double cost = 0;
    for (auto& [id, amount] : amounts) {
        if (pool_.is_integer(id))
            amount = std::round(amount);
        cost += pool_.column(id).cost * amount;
    }
    std::erase_if(amounts, [](const auto& used) { return used.second == 0; });
    if (!is_solution(amounts))
        return false;
    if (cost < objective_) {
        if (is_cheaper(model_, cost, bound_))
            throw PluginError(
                "a solution costs less than a proven bound; Options::check_plugins may say why");
        require_countable(amounts, pool_);
        objective_ = cost;
        bound_ = std::min(bound_, cost);
        amounts_ = std::move(amounts);
        on_change_(true);
    }
    return true;
}

bool Incumbent::is_solution(const Amounts& amounts) const {
    std::vector<double> sums(root_.rows().size());
    std::vector<double> slacks(sums.size(), tolerance::row);
    for (const auto& [id, amount] : amounts) {
        if (!pool_.is_variable(id) && (amount < 0 || pool_.status(id) != ColumnStatus::verified ||
                                       model_.subproblems[pool_.column(id).subproblem].uses.upper == 0))
            return false;
        for (const Entry& entry : root_.extended(id).entries) {
            sums[entry.row] += entry.coefficient * amount;
            if (!pool_.is_integer(id) || !is_whole(entry.coefficient))
                slacks[entry.row] += tolerance::relative_row * std::abs(entry.coefficient * amount);
        }
    }
    for (std::size_t row = 0; row < sums.size(); ++row)
        if (sums[row] < root_.rows()[row].lower - slacks[row] ||
            sums[row] > root_.rows()[row].upper + slacks[row])
            return false;
    return true;
}

void Incumbent::raise_bound(double bound) {
    if (bound = std::min(rounded_bound(model_, bound), objective_); bound > bound_) {
        bound_ = bound;
        on_change_(false);
    }
}

bool Incumbent::is_within(double gap) const {
    return relative_gap({.objective = objective_, .lower_bound = bound_}) < gap;
}

bool Incumbent::cuts_off(double bound) const {
    return !is_cheaper(model_, rounded_bound(model_, bound), objective_);
}

bool Incumbent::may_improve(double lp_value) const {
    return is_cheaper(model_, std::max(bound_, least_cost_above(model_, lp_value)), objective_);
}

std::optional<Solution> Incumbent::solution() const {
    if (objective_ == unlimited)
        return std::nullopt;
    Solution solution{.variables = std::vector<double>(pool_.variables())};
    for (const auto& [id, amount] : amounts_) {
        if (pool_.is_variable(id))
            solution.variables[id] = amount;
        else
            solution.columns.push_back({pool_.column(id), std::llround(amount)});
    }
    return solution;
}

} // namespace bap
