#include "rcpp/pattern_master/goal.hpp"

#include <algorithm>
#include <cmath>

namespace rcpp {
namespace {

// The engine branches on containers before holes.
constexpr int container_priority = 2;
constexpr int hole_priority = 1;

/// The heaviest load in the weight row, so that the engine's tolerance is far below the check's.
constexpr double scaled_payload = 1000;

void add_container(Goal& goal, const Catalogue::ContainerType& container, double cost, double enough_uses) {
    goal.regions.push_back(
        {{.least_cost = cost, .enough_uses = enough_uses, .priority = container_priority}});
    if (container.available) {
        goal.regions.back().side_entries.push_back({goal.side_rows.size(), 1});
        goal.side_rows.push_back(bap::at_most(static_cast<double>(*container.available)));
    }
}

void add_weight_row(Goal& goal, const Catalogue& catalogue) {
    double all = 0;
    for (const Catalogue::Type& type : catalogue.types())
        all += static_cast<double>(type.demand) * type.weight;
    const double payload =
        std::ranges::max(catalogue.containers(), {}, &Catalogue::ContainerType::payload).payload;
    const auto scaled = [&](double weight) {
        return scaled_payload * std::min(weight, 2 * all) / std::min(payload, all);
    };
    for (RegionId region{0}; region < catalogue.regions(); ++region)
        goal.regions[region].side_entries.push_back(
            {goal.side_rows.size(),
             catalogue.is_container(region)
                 ? -scaled(catalogue.containers()[region].payload * (1 + limits::payload_tolerance))
                 : scaled(catalogue.owner(region).weight)});
    goal.side_rows.push_back(bap::at_most(0));
}

} // namespace

Goal cheapest_delivery(const Catalogue& catalogue) {
    Goal goal{.has_integer_costs = catalogue.has_integer_costs()};
    for (const Catalogue::ContainerType& container : catalogue.containers())
        add_container(goal, container, container.cost,
                      container.available ? static_cast<double>(*container.available) : bap::unlimited);
    for (const Catalogue::Type& type : catalogue.types()) {
        const auto demand = static_cast<double>(type.demand);
        goal.demand_rows.push_back(bap::at_least(demand));
        goal.regions.push_back({{.least_cost = 0, .enough_uses = demand, .priority = hole_priority}});
    }
    return goal;
}

Goal most_valuable_load(const Catalogue& catalogue, std::span<const double> values) {
    Goal goal;
    for (const Catalogue::ContainerType& container : catalogue.containers())
        add_container(goal, container, 0, 1);
    for (Goal::RegionTerms& container : goal.regions)
        container.side_entries.push_back({goal.side_rows.size(), 1});
    goal.side_rows.push_back(bap::at_most(1));
    for (TypeId type{0}; type < values.size(); ++type) {
        const auto demand = static_cast<double>(catalogue.types()[type].demand);
        goal.demand_rows.push_back(bap::at_most(demand));
        goal.regions.push_back(
            {{.least_cost = -values[type], .enough_uses = demand, .priority = hole_priority}});
        goal.has_integer_costs = goal.has_integer_costs && values[type] == std::floor(values[type]);
    }
    if (catalogue.may_overload())
        add_weight_row(goal, catalogue);
    return goal;
}

} // namespace rcpp
