#include "rcpp/pattern_master/formulation.hpp"

#include "bap/pricer.hpp"

#include <algorithm>

namespace rcpp {
namespace {

constexpr double price_noise = 1e-13;
constexpr std::size_t most_holes_by_depth = 3000;

} // namespace

std::optional<Formulation> Formulation::by_depth() const {
    const std::size_t levels = catalogue_.depth_limit().value_or(1);
    if (levels == 1 || levels * catalogue_.types().size() > most_holes_by_depth)
        return std::nullopt;
    std::optional<Formulation> formulation = *this;
    formulation->levels_ = levels;
    return formulation;
}

std::size_t Formulation::level_of(std::size_t subproblem) const {
    const std::size_t containers = catalogue_.containers().size();
    return subproblem < containers ? 0 : (subproblem - containers) / catalogue_.types().size();
}

std::optional<std::size_t> Formulation::inner_level(std::size_t subproblem) const {
    if (levels_ == 1 || catalogue_.is_container(region_of(subproblem)))
        return 0;
    const std::size_t level = level_of(subproblem) + 1;
    return level < levels_ ? std::optional(level) : std::nullopt;
}

bap::Model Formulation::skeleton() const {
    bap::Model model{.rows = goal_->demand_rows, .integral_costs = goal_->has_integer_costs};
    model.rows.resize(side_row(0), bap::at_least(0));
    model.rows.insert(model.rows.end(), goal_->side_rows.begin(), goal_->side_rows.end());
    model.rows.resize(first_slot_row(levels_), bap::at_least(0));
    for (std::size_t subproblem = 0; subproblem < subproblems(); ++subproblem)
        model.subproblems.push_back(goal_->regions[region_of(subproblem)].subproblem);
    double rings = 0;
    for (const Catalogue::Type& type : catalogue_.types())
        rings += static_cast<double>(type.demand);
    for (std::size_t level = 0; level < levels_; ++level)
        for (Size size{0}; size + 1 < catalogue_.sizes(); ++size)
            model.variables.push_back(
                {0, {{slot_row(size, level), -1}, {slot_row(size + 1, level), 1}}, {0, 2 * rings}});
    return model;
}

bap::Column Formulation::column(std::size_t subproblem, const Pattern& pattern) const {
    const RegionId region = region_of(subproblem);
    bap::Column column{goal_->regions[region].subproblem.least_cost, {}, subproblem};
    if (!catalogue_.is_container(region))
        column.entries = {{catalogue_.type_of(region), 1},
                          {slot_row(catalogue_.owner(region).size, level_of(subproblem)), -1}};
    for (const auto& [row, coefficient] : goal_->regions[region].side_entries)
        column.entries.push_back({side_row(row), coefficient});
    for (Size size{0}; size < pattern.sizes(); ++size)
        if (pattern.count(size) > 0)
            column.entries.push_back(
                {slot_row(size, inner_level(subproblem).value()), static_cast<double>(pattern.count(size))});
    return column;
}

std::vector<bap::Column> Formulation::columns(std::span<const RegionPattern> patterns) const {
    std::vector<bap::Column> columns;
    for (const auto& [region, pattern] : patterns)
        for (std::size_t level = 0; level < (catalogue_.is_container(region) ? 1 : levels_); ++level)
            if (const std::size_t subproblem = subproblem_of(region, level); inner_level(subproblem))
                columns.push_back(column(subproblem, pattern));
    return columns;
}

Pattern Formulation::pattern_of(const bap::Column& column) const {
    Pattern pattern = Pattern::empty(catalogue_.sizes());
    const std::size_t first = first_slot_row(inner_level(column.subproblem).value_or(0));
    for (const bap::Entry& entry : column.entries)
        if (entry.row >= first && entry.row < first + catalogue_.sizes() && entry.coefficient > 0)
            pattern.add(Size{entry.row - first}, static_cast<int>(entry.coefficient));
    return pattern;
}

Prices Formulation::prices(std::span<const double> duals, double cost_weight, std::size_t level) const {
    const std::span ring_duals = duals.first(catalogue_.types().size());
    const std::span slot_duals = duals.subspan(first_slot_row(level), catalogue_.sizes());
    Prices prices{{ring_duals.begin(), ring_duals.end()}, {slot_duals.begin(), slot_duals.end()}};
    for (RegionId container{0}; container < catalogue_.containers().size(); ++container)
        prices.containers.push_back(
            bap::PricingProblem{.duals = duals, .cost_weight = cost_weight}.reduced_cost(
                column(container, Pattern())));
    for (TypeId type{0}; type < prices.rings.size(); ++type)
        for (const auto& [row, coefficient] : goal_->regions[catalogue_.hole_of(type)].side_entries)
            prices.rings[type] += duals[side_row(row)] * coefficient;
    std::vector<double>& slots = prices.slots;
    for (Size size{slots.size()}; size-- > 1;)
        slots[size - 1] = std::max(slots[size - 1], slots[size]);
    for (Size size{1}; size < slots.size(); ++size)
        if (slots[size] > slots[size - 1] * (1 - price_noise))
            slots[size] = slots[size - 1];
    return prices;
}

std::vector<double> Formulation::duals(const Prices& prices) const {
    std::vector<double> duals = prices.rings;
    duals.insert(duals.end(), prices.slots.begin(), prices.slots.end());
    duals.resize(rows_of_one_level());
    return duals;
}

double Formulation::break_even(RegionId region, const Prices& prices) const {
    if (catalogue_.is_container(region))
        return prices.containers[region];
    return std::max(prices.slots[catalogue_.owner(region).size] - prices.rings[catalogue_.type_of(region)] +
                        goal_->regions[region].subproblem.least_cost,
                    0.0);
}

} // namespace rcpp
