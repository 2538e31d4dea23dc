#include "property.hpp"
#include "vehicle_routing/model.hpp"

#include <bap/bap.hpp>

#include <cmath>

namespace vehicle_routing {
namespace {

/// Lists every route, and then every way to split the customers among routes.
class AllTours {
public:
    explicit AllTours(const Network& network)
        : network_(network), routes_(std::size_t{1} << (network.stops.size() - 1), bap::unlimited) {
        go_on(0, 0, 0, 0, 0);
    }

    [[nodiscard]] double shortest() const {
        std::vector<double> best(routes_.size(), bap::unlimited);
        best[0] = 0;
        for (int vehicle = 0; vehicle < network_.vehicles; ++vehicle)
            for (std::size_t all = best.size() - 1; all > 0; --all)
                for (std::size_t own = all; own > 0; own = (own - 1) & all)
                    best[all] = std::min(best[all], best[all ^ own] + routes_[own]);
        return best.back();
    }

private:
    void go_on(std::size_t last, std::size_t visited, double time, int load, double length) {
        const Stop& from = network_.stops[last];
        for (std::size_t next = 0; next < network_.stops.size(); ++next) {
            const Stop& to = network_.stops[next];
            const double leg = std::floor(10 * std::hypot(from.x - to.x, from.y - to.y) + 1e-9);
            const double start = std::max<double>(to.ready, time + from.service + leg);
            const std::size_t bit = (std::size_t{1} << next) / 2;
            if (start > to.due || (visited & bit) != 0 || load + to.demand > network_.capacity)
                continue;
            if (next == 0)
                routes_[visited] = std::min(routes_[visited], length + leg);
            else
                go_on(next, visited | bit, start, load + to.demand, length + leg);
        }
    }

    const Network& network_;
    std::vector<double> routes_; ///< By set of customers: the least length.
};

TEST(VehicleRouting, AgreesWithBruteForce) {
    rc::detail::checkGTest([] {
        Network network{draw(3, 8), draw(8, 16), {{.due = 3000}}};
        // Beyond ten customers, routes forget some and may come back to them.
        for (int customers = draw(0, 1) > 0 ? 12 : draw(0, 9); customers > 0; --customers) {
            const int ready = draw(0, 1200);
            network.stops.push_back({network.stops.size(), draw(-20, 20), draw(-20, 20), draw(2, 5), ready,
                                     ready + draw(300, 1500), draw(0, 100)});
        }
        const double optimum = AllTours(network).shortest();
        const bap::Result result = bap::solve(
            make_model(network),
            {.work_limit = 1e4, .primal_heuristics = draw(0, 1) > 0, .check_plugins = draw(0, 1) > 0});
        RC_ASSERT(result.status ==
                  (optimum < bap::unlimited ? bap::Status::optimal : bap::Status::infeasible));
        RC_ASSERT(result.progress.objective == optimum);
        RC_CLASSIFY(result.progress.nodes > 1, "branched");
    });
}

} // namespace
} // namespace vehicle_routing
