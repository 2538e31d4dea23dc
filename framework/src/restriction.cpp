#include "restriction.hpp"

#include "bap/tolerances.hpp"
#include "sums.hpp"

#include <algorithm>
#include <cmath>

namespace bap {
namespace {

constexpr Range covered{.least = 1};
constexpr Range uncovered{.most = 0};

Interval shifted(const Interval& interval, double used) {
    return {interval.lower - used, interval.upper - used};
}

} // namespace

std::vector<bool> rows_with_variables(const Model& model) {
    std::vector<bool> marked(model.rows.size());
    for (const Variable& variable : model.variables)
        for (const Entry& entry : variable.entries)
            marked[entry.row] = true;
    return marked;
}

Restriction::Restriction(const Model& model, const ColumnPool& pool)
    : pool_(&pool), rows_(model.rows), ranges_(model.rows.size()), capped_(rows_with_variables(model)),
      closable_(model.rows.size()) {
    for (std::size_t row = 0; row < rows_.size(); ++row) {
        closable_[row] = has_plain_columns(model) && !capped_[row] && rows_[row].upper > 0;
        capped_[row] = model.hereditary && rows_[row].lower > 0 && !capped_[row];
        cap(row);
    }
    for (const Variable& variable : model.variables)
        variables_.push_back(variable.values);
    for (std::size_t subproblem = 0; subproblem < model.subproblems.size(); ++subproblem) {
        Interval uses = model.subproblems[subproblem].uses;
        if (uses.lower <= 0)
            uses.lower = -unlimited;
        if (uses != Interval{})
            impose(std::make_shared<const Decision>(ClassUses{{.subproblem = subproblem}, uses}));
    }
}

/// Lowering a coefficient to what its row asks keeps a solution of a hereditary model, at no more cost.
void Restriction::cap(std::size_t row) {
    if (capped_[row])
        ranges_[row] = {0, static_cast<int>(std::clamp<double>(std::ceil(rows_[row].lower - tolerance::row),
                                                               0, Range{}.most))};
}

void Restriction::impose(const SharedDecision& decision) {
    if (const auto* pair = std::get_if<Pair>(decision.get())) {
        pairs_.push_back(*pair);
        forbid({{}, {{pair->first, covered}, {pair->second, pair->together ? uncovered : covered}}});
        if (pair->together)
            forbid({{}, {{pair->first, uncovered}, {pair->second, covered}}});
    } else if (const auto* bounds = std::get_if<VariableBounds>(decision.get())) {
        Interval& values = variables_[bounds->variable];
        values = {std::max(values.lower, bounds->values.lower), std::min(values.upper, bounds->values.upper)};
    } else if (const auto* uses = std::get_if<ClassUses>(decision.get());
               uses != nullptr && uses->uses.upper == 0) {
        forbid(uses->columns);
    } else {
        added_rows_.push_back(decision);
        coefficients_.push_back(pool_->coefficients_in(decision));
        rows_.push_back(uses != nullptr ? uses->uses : std::get<Cut>(*decision).sum);
    }
}

void Restriction::fix(ColumnId id, double amount) {
    const Column column = extended(id);
    for (const Entry& entry : column.entries) {
        rows_[entry.row] = shifted(rows_[entry.row], entry.coefficient * amount);
        if (entry.row < model_rows())
            cap(entry.row);
    }
    close_used_up(column);
    if (pool_->is_variable(id))
        variables_[id] = {0, variables_[id].upper - amount};
    fixed_[id] += amount;
    fixed_cost_ += column.cost * amount;
}

/// Pricers would otherwise have to learn from the duals, round after round, that such rows and classes are
/// full.
void Restriction::close_used_up(const Column& extended) {
    const bool closes = std::ranges::count(closable_, true) > 0;
    for (const auto& [row, coefficient] : extended.entries) {
        if (!closes || coefficient <= 0 || rows_[row].upper > tolerance::row)
            continue;
        if (row < model_rows() && closable_[row])
            ranges_[row].most = 0;
        else if (const auto* uses = row < model_rows()
                                        ? nullptr
                                        : std::get_if<ClassUses>(added_rows_[row - model_rows()].get()))
            forbid(uses->columns);
    }
}

bool Restriction::is_contradictory() const {
    return std::ranges::any_of(variables_,
                               [](const Interval& values) { return values.lower > values.upper; });
}

Interval Restriction::values(ColumnId id) const {
    return pool_->is_variable(id) ? variables_[id] : Interval{0, allows(id) ? unlimited : 0};
}

bool Restriction::allows(ColumnId id) const {
    if (pool_->is_variable(id))
        return true;
    const Column& column = pool_->column(id);
    // In a row that asks for nothing more, a surplus gives the LP no false credit, so the column may stay.
    const auto is_excessive = [&](const Entry& entry) {
        return (ranges_[entry.row].most > 0 || closable_[entry.row]) &&
               !ranges_[entry.row].contains(entry.coefficient);
    };
    return std::ranges::none_of(column.entries, is_excessive) &&
           std::ranges::none_of(forbidden_, [&](const ColumnClass& each) { return each.contains(column); });
}

double Restriction::coefficient(std::size_t index, ColumnId id) const {
    ColumnPool::Coefficients& known = *coefficients_[index];
    if (id >= known.size())
        known.resize(pool_->size(), std::numeric_limits<float>::quiet_NaN());
    if (!std::isnan(known[id]))
        return known[id];
    const double value = computed_coefficient(index, id);
    if (static_cast<float>(value) == value)
        known[id] = static_cast<float>(value);
    return value;
}

double Restriction::computed_coefficient(std::size_t index, ColumnId id) const {
    if (const auto* uses = std::get_if<ClassUses>(added_rows_[index].get()))
        return !pool_->is_variable(id) && uses->columns.contains(pool_->column(id)) ? 1 : 0;
    const Cut& cut = std::get<Cut>(*added_rows_[index]);
    if (!pool_->is_variable(id))
        return coefficient_of(cut, pool_->column(id));
    double sum = 0;
    for (const Cut::Term& term : cut.variables)
        sum += term.variable == id ? term.coefficient : 0;
    return sum;
}

Column Restriction::extended(ColumnId id) const {
    Column column{pool_->cost(id), pool_->column(id).entries};
    for (std::size_t index = 0; index < added_rows_.size(); ++index)
        if (const double value = coefficient(index, id); value != 0)
            column.entries.push_back({model_rows() + index, value});
    return column;
}

double Restriction::reduced_cost(ColumnId id, const Duals& duals) const {
    double cost = duals.cost_weight * pool_->cost(id) - value_of(pool_->column(id), duals.rows);
    for (std::size_t index = 0; index < added_rows_.size(); ++index)
        if (const double dual = duals.rows[model_rows() + index]; dual != 0)
            cost -= dual * coefficient(index, id);
    return cost;
}

} // namespace bap
