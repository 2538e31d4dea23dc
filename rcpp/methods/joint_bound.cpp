#include "rcpp/methods/joint_bound.hpp"

#include "lp/linear_program.hpp"
#include "rcpp/certificate/leaves.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace rcpp {
namespace {

constexpr double emergency_cost = 100; ///< Of a ring in no load, in multiples of the dearest container.
constexpr double work_per_search = 0.5;
constexpr double least_load_gain = 1e-7;
constexpr int price_blends = 8;

/// Prices that need no LP: for a ring's share of all weight, of all room, and blends of the two.
std::vector<std::vector<double>> blended_prices(const Catalogue& catalogue, const RoomLimit& room) {
    const auto shares_of = [demands = catalogue.demands()](std::vector<double> amounts) {
        const double all = std::inner_product(amounts.begin(), amounts.end(), demands.begin(), 0.0);
        for (double& amount : amounts)
            amount = all > 0 ? amount / all : 0;
        return amounts;
    };
    const std::vector<double> weights = shares_of(catalogue.weights());
    const std::vector<double> needs = shares_of(room.needs);
    std::vector prices(price_blends + 1, std::vector<double>(needs.size()));
    for (std::size_t step = 0; step < prices.size(); ++step)
        for (TypeId type{0}; type < needs.size(); ++type)
            prices[step][type] =
                std::lerp(weights[type], needs[type], static_cast<double>(step) / price_blends);
    return prices;
}

/// A row for each type, and then one for each container.
std::vector<bap::Interval> rows_of(const Catalogue& catalogue) {
    std::vector<bap::Interval> rows;
    for (const Catalogue::Type& type : catalogue.types())
        rows.push_back(bap::at_least(static_cast<double>(type.demand)));
    for (const Catalogue::ContainerType& container : catalogue.containers())
        rows.push_back(container.available ? bap::at_most(static_cast<double>(*container.available))
                                           : bap::at_least(0));
    return rows;
}

class LoadLp {
public:
    LoadLp(const Catalogue& catalogue, RoomLimit room)
        : catalogue_(catalogue), room_(std::move(room)), lp_(rows_of(catalogue)) {
        const double dearest =
            std::ranges::max(catalogue.containers(), {}, &Catalogue::ContainerType::cost).cost;
        for (TypeId type{0}; type < catalogue.types().size(); ++type)
            lp_.add(std::array{bap::Column{emergency_cost * dearest, {{type, 1}}}});
    }

    /// Adds each container's best load at these prices, and returns whether one improves the last solution.
    bool add_loads(std::span<const double> prices, Budget& budget) {
        bool improves = false;
        for (RegionId container{0}; catalogue_.is_container(container); ++container) {
            const Selection load = select_by_weight_and_room(catalogue_, container, prices, room_);
            budget.spend(work_per_search);
            bap::Column column{catalogue_.containers()[container].cost, {}};
            for (TypeId type{0}; type < prices.size(); ++type)
                if (load.counts[type] > 0)
                    column.entries.push_back({type, static_cast<double>(load.counts[type])});
            const std::size_t own_row = prices.size() + container;
            column.entries.push_back({own_row, 1});
            improves = improves || duals_.empty() ||
                       load.value + duals_[own_row] > column.cost * (1 + least_load_gain);
            lp_.add(std::array{std::move(column)});
        }
        return improves;
    }

    /// The rings' prices, or nothing if the LP is not solved.
    std::optional<std::vector<double>> solve(Budget& budget) {
        if (lp_.solve(budget) != bap::LpStatus::optimal)
            return std::nullopt;
        duals_ = lp_.duals();
        return std::vector(duals_.begin(), duals_.begin() + std::ssize(catalogue_.types()));
    }

    [[nodiscard]] double value() const { return lp_.objective(); }

private:
    const Catalogue& catalogue_;
    RoomLimit room_;
    bap::LinearProgram lp_;
    std::vector<double> duals_;
};

} // namespace

void offer_joint_bound(const Workspace& space, Incumbent& best, Certificate geometry, RunLimits& limits) {
    const Catalogue& catalogue = space.catalogue;
    const PlacedLeaf leaf = leaves_of(geometry).front();
    const RoomLimit room = leaf.room(catalogue, leaf.padded_values(catalogue));
    best.offer(geometry);
    LoadLp lp(catalogue, room);
    const auto try_prices = [&](std::span<const double> prices) {
        geometry.weight_prices.assign(space.instance.types.size(), 0);
        for (TypeId type{0}; type < prices.size(); ++type)
            geometry.weight_prices[catalogue.types()[type].input_index] = prices[type];
        best.offer(geometry);
        return lp.add_loads(prices, limits.budget());
    };
    for (const std::vector<double>& prices : blended_prices(catalogue, room))
        if (!is_over(best, limits))
            try_prices(prices);
    while (!is_over(best, limits)) {
        const std::optional<std::vector<double>> prices = lp.solve(limits.budget());
        if (!prices || lp.value() <= catalogue.scaled(best.lower_bound()).value || !try_prices(*prices))
            break;
    }
    best.log().report();
}

} // namespace rcpp
