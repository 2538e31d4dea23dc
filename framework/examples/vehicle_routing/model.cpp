#include "vehicle_routing/model.hpp"

#include "vehicle_routing/labelling.hpp"
#include "vehicle_routing/subset_rows.hpp"

#include <bap/bap.hpp>

#include <algorithm>
#include <numeric>

namespace vehicle_routing {
namespace {

/// Each route goes on to the customer that it can begin to serve soonest. Nothing if the vehicles run out.
std::optional<bap::Solution> first_routes(const Network& network) {
    std::vector<std::size_t> left(network.stops.size() - 1);
    std::iota(left.begin(), left.end(), 1);
    bap::Solution solution;
    while (!left.empty()) {
        std::vector<std::size_t> route;
        for (int time = network.stops[0].ready, load = 0; !left.empty();) {
            const std::size_t last = route.empty() ? 0 : route.back();
            const auto start_at = [&](std::size_t next) {
                const int start = network.arrival(last, next, time);
                const bool fits = start <= network.stops[next].due &&
                                  load + network.stops[next].demand <= network.capacity &&
                                  network.arrival(next, 0, start) <= network.stops[0].due;
                return fits ? start : bap::unlimited;
            };
            const auto next = std::ranges::min_element(left, {}, start_at);
            if (start_at(*next) == bap::unlimited)
                break;
            time = network.arrival(last, *next, time);
            load += network.stops[route.emplace_back(*next)].demand;
            left.erase(next);
        }
        if (route.empty() || std::ssize(solution.columns) == network.vehicles)
            return std::nullopt;
        solution.columns.push_back({network.column(route), 1});
    }
    return solution;
}

} // namespace

bap::Model make_model(const Network& network) {
    const auto arcs_of = [network](const bap::Column& route) {
        std::vector<bap::OriginalValue> arcs;
        std::size_t last = 0;
        for (const double stop : route.data) {
            arcs.push_back({network.arc(last, static_cast<std::size_t>(stop))});
            last = static_cast<std::size_t>(stop);
        }
        arcs.push_back({network.arc(last, 0)});
        return arcs;
    };
    bap::Model model{.rows = std::vector(network.stops.size() - 1, bap::exactly(1)),
                     .subproblems = {{.uses = {0, static_cast<double>(network.vehicles)}}},
                     .branching = {bap::original_variables(arcs_of)},
                     .separators = {std::make_shared<SubsetRowSeparator>(network.stops.size())},
                     .integral_costs = true};
    model.subproblems[0].pricers = {std::make_shared<RoutePricer>(network, RoutePricer::Limits{10, 4, false}),
                                    std::make_shared<RoutePricer>(network, RoutePricer::Limits{25, 30, true}),
                                    std::make_shared<RoutePricer>(network)};
    model.start = first_routes(network);
    return model;
}

} // namespace vehicle_routing
