#include "rcpp/master/formulation.hpp"

#include "bap/pricer.hpp"
#include "rcpp/model/limits.hpp"
#include "rcpp/proof/margin.hpp"

#include <algorithm>
#include <cmath>

namespace rcpp {
namespace {

constexpr double price_noise = 1e-13;
constexpr double scaled_payload = 1000;

} // namespace

bap::Model Formulation::skeleton() const {
    bap::Model model{.integral_costs = values_ || catalogue_.has_whole_costs()};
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
    for (Size size = 0; size + 1 < catalogue_.sizes(); ++size)
        model.variables.push_back({0, {{slot_row(size), -1}, {slot_row(size + 1), 1}}, {0, 2 * rings}});
    return model;
}

std::size_t Formulation::limit_row(RegionId container) const {
    const auto limited = std::ranges::count_if(
        catalogue_.containers().first(container),
        [](const Catalogue::ContainerType& each) { return each.available.has_value(); });
    return slot_row(catalogue_.sizes()) + static_cast<std::size_t>(limited);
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

bap::Column Formulation::column(RegionId region, const Pattern& pattern) const {
    bap::Column column =
        catalogue_.is_container(region)
            ? container_column(region)
            : bap::Column{values_ ? -(*values_)[catalogue_.type_of(region)] : 0,
                          {{catalogue_.type_of(region), 1}, {slot_row(catalogue_.owner(region).size), -1}},
                          region};
    if (has_weight_row() && !catalogue_.is_container(region))
        column.entries.push_back({weight_row(), scaled_weight(catalogue_.owner(region).weight)});
    for (Size size = 0; size < pattern.sizes(); ++size)
        if (pattern.count(size) > 0)
            column.entries.push_back({slot_row(size), static_cast<double>(pattern.count(size))});
    return column;
}

std::vector<bap::Column> Formulation::columns(std::span<const RegionPattern> patterns) const {
    std::vector<bap::Column> columns;
    for (const auto& [region, pattern] : patterns)
        columns.push_back(column(region, pattern));
    return columns;
}

Pattern Formulation::pattern_of(const bap::Column& column) const {
    Pattern pattern = Pattern::empty(catalogue_.sizes());
    for (const bap::Entry& entry : column.entries)
        if (entry.row >= slot_row(0) && entry.row < slot_row(catalogue_.sizes()) && entry.coefficient > 0)
            pattern.add(entry.row - slot_row(0), static_cast<int>(entry.coefficient));
    return pattern;
}

Prices Formulation::prices(std::span<const double> duals, double cost_weight) const {
    const auto first_slot = duals.begin() + static_cast<std::ptrdiff_t>(slot_row(0));
    Prices prices{{duals.begin(), first_slot},
                  {first_slot, first_slot + static_cast<std::ptrdiff_t>(catalogue_.sizes())}};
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
    duals.resize(limit_row(catalogue_.containers().size()) + (values_ ? 1 : 0) + (has_weight_row() ? 1 : 0));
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
