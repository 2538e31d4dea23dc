#include "rcpp/pattern_master/formulation.hpp"

#include "bap/pricer.hpp"
#include "rcpp/model/limits.hpp"
#include "rcpp/proof/margin.hpp"

#include <algorithm>
#include <cmath>

namespace rcpp {
namespace {

constexpr double price_noise = 1e-13;
constexpr double scaled_payload = 1000;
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
    return catalogue_.is_container(subproblem) ? 0
                                               : catalogue_.type_of(subproblem) / catalogue_.types().size();
}

std::optional<std::size_t> Formulation::inner_level(std::size_t subproblem) const {
    if (levels_ == 1 || catalogue_.is_container(subproblem))
        return 0;
    const std::size_t level = level_of(subproblem) + 1;
    return level < levels_ ? std::optional(level) : std::nullopt;
}

bap::Model Formulation::skeleton() const {
    bap::Model model{.integral_costs = values_ || catalogue_.has_integer_costs()};
    for (const Catalogue::ContainerType& container : catalogue_.containers())
        model.subproblems.push_back(
            values_ ? bap::Subproblem{.enough_uses = 1, .priority = 2}
                    : bap::Subproblem{.least_cost = container.cost,
                                      .enough_uses = container.available
                                                         ? static_cast<double>(*container.available)
                                                         : bap::unlimited,
                                      .priority = 2});
    double rings = 0;
    for (std::size_t type = 0; type < catalogue_.types().size(); ++type) {
        const auto demand = static_cast<double>(catalogue_.types()[type].demand);
        const double cost = values_ ? -(*values_)[type] : 0;
        model.rows.push_back(values_ ? bap::at_most(demand) : bap::at_least(demand));
        model.subproblems.push_back({.least_cost = cost, .enough_uses = demand, .priority = 1});
        model.integral_costs = model.integral_costs && cost == std::floor(cost);
        rings += demand;
    }
    model.rows.resize(slot_row(catalogue_.sizes()), bap::at_least(0));
    for (const Catalogue::ContainerType& container : catalogue_.containers())
        if (container.available)
            model.rows.push_back(bap::at_most(static_cast<double>(*container.available)));
    if (values_)
        model.rows.push_back(bap::at_most(1));
    if (has_weight_row())
        model.rows.push_back(bap::at_most(0));
    model.rows.resize(slot_row(0, levels_), bap::at_least(0));
    while (model.subproblems.size() < subproblems())
        model.subproblems.push_back(model.subproblems[region_of(model.subproblems.size())]);
    for (std::size_t level = 0; level < levels_; ++level)
        for (Size size = 0; size + 1 < catalogue_.sizes(); ++size)
            model.variables.push_back(
                {0, {{slot_row(size, level), -1}, {slot_row(size + 1, level), 1}}, {0, 2 * rings}});
    return model;
}

std::size_t Formulation::limit_row(RegionId container) const {
    const auto limited = std::ranges::count_if(
        catalogue_.containers().first(container),
        [](const Catalogue::ContainerType& each) { return each.available.has_value(); });
    return catalogue_.types().size() + catalogue_.sizes() + static_cast<std::size_t>(limited);
}

double Formulation::scaled_weight(double weight) const {
    double all = 0;
    for (const Catalogue::Type& type : catalogue_.types())
        all += static_cast<double>(type.demand) * type.weight;
    const double payload =
        std::ranges::max(catalogue_.containers(), {}, &Catalogue::ContainerType::payload).payload;
    return scaled_payload * std::min(weight, 2 * all) / std::min(payload, all);
}

bap::Column Formulation::container_column(RegionId container) const {
    bap::Column column{values_ ? 0 : catalogue_.containers()[container].cost, {}, container};
    if (catalogue_.containers()[container].available)
        column.entries.push_back({limit_row(container), 1});
    if (values_)
        column.entries.push_back({limit_row(catalogue_.containers().size()), 1});
    if (has_weight_row())
        column.entries.push_back({weight_row(), -scaled_weight(catalogue_.containers()[container].payload *
                                                               (1 + limits::payload_tolerance))});
    return column;
}

bap::Column Formulation::column(std::size_t subproblem, const Pattern& pattern) const {
    const RegionId region = region_of(subproblem);
    bap::Column column =
        catalogue_.is_container(region)
            ? container_column(region)
            : bap::Column{values_ ? -(*values_)[catalogue_.type_of(region)] : 0,
                          {{catalogue_.type_of(region), 1},
                           {slot_row(catalogue_.owner(region).size, level_of(subproblem)), -1}},
                          subproblem};
    if (has_weight_row() && !catalogue_.is_container(region))
        column.entries.push_back({weight_row(), scaled_weight(catalogue_.owner(region).weight)});
    for (Size size = 0; size < pattern.sizes(); ++size)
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
    const std::size_t first = slot_row(0, inner_level(column.subproblem).value_or(0));
    for (const bap::Entry& entry : column.entries)
        if (entry.row >= first && entry.row < first + catalogue_.sizes() && entry.coefficient > 0)
            pattern.add(entry.row - first, static_cast<int>(entry.coefficient));
    return pattern;
}

Prices Formulation::prices(std::span<const double> duals, double cost_weight, std::size_t level) const {
    const std::span ring_duals = duals.first(catalogue_.types().size());
    const std::span slot_duals = duals.subspan(slot_row(0, level), catalogue_.sizes());
    Prices prices{{ring_duals.begin(), ring_duals.end()}, {slot_duals.begin(), slot_duals.end()}};
    for (RegionId container = 0; container < catalogue_.containers().size(); ++container)
        prices.containers.push_back(
            bap::PricingProblem{.duals = duals, .cost_weight = cost_weight}.reduced_cost(
                container_column(container)));
    for (std::size_t type = 0; has_weight_row() && type < prices.rings.size(); ++type)
        prices.rings[type] += duals[weight_row()] * scaled_weight(catalogue_.types()[type].weight);
    std::vector<double>& slots = prices.slots;
    for (Size size = slots.size(); size-- > 1;)
        slots[size - 1] = std::max(slots[size - 1], slots[size]);
    for (Size size = 1; size < slots.size(); ++size)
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
    return std::max(prices.slots[catalogue_.owner(region).size] - prices.rings[catalogue_.type_of(region)] -
                        (values_ ? (*values_)[catalogue_.type_of(region)] : 0),
                    0.0);
}

std::vector<Size> Formulation::worthwhile_sizes(RegionId region, const Prices& prices,
                                                std::span<const bap::Range> counts) const {
    const double area = catalogue_.region(region).centre_measure(0).area;
    std::vector<Size> sizes;
    double price_to_beat = 0;
    for (Size size = catalogue_.sizes(); size-- > catalogue_.first_size(region);) {
        const bap::Range range = counts.empty() ? bap::Range{} : counts[size];
        if (prices.slots[size] <= price_to_beat && range.least <= 0)
            continue;
        sizes.push_back(size);
        const double radius = proof_radius(catalogue_.radii()[size], catalogue_.tolerance());
        if ((std::min(catalogue_.most_wanted(size), range.most) + 1) * circle_area(radius) > area)
            price_to_beat = std::max(price_to_beat, prices.slots[size]);
    }
    std::ranges::reverse(sizes);
    return sizes;
}

} // namespace rcpp
