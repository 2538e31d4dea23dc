#include "rcpp/bounds/weight.hpp"

#include "rcpp/model/costs.hpp"

#include <algorithm>
#include <array>
#include <set>

namespace rcpp {
namespace {

constexpr double work_per_step = 4e-6;
constexpr double bound_work = 1; ///< Part of the certificate's meaning: a later release may only raise it.
constexpr double least_share = 1e-10; ///< The gain on the best so far, for a branch to be searched.
constexpr double value_rounding = 1e-12;
constexpr double room_rounding = 1e-9;
constexpr int blends = 16; ///< Part of the certificate's meaning too.
constexpr std::size_t most_thresholds = 8;

/// What a ring takes of a container's payload and of its room, each as a share.
using Shares = std::array<double, 2>;

class WeightSearch {
public:
    /// With `shares` by type, those of a selection must sum to at most 1 too.
    WeightSearch(std::span<const double> prices, std::span<const double> weights, const Counts& most,
                 double work, std::span<const Shares> shares = {})
        : shares_(shares), counts_(most.size()), best_{counts_}, steps_left_(work / work_per_step) {
        for (TypeId type{0}; type < most.size(); ++type)
            if (most[type] > 0 && prices[type] > 0)
                items_.push_back({type, prices[type], weights[type], static_cast<double>(most[type])});
        std::ranges::stable_sort(items_, {}, [](const Item& item) { return item.weight / item.price; });
    }

    Selection run(double payload) {
        const double fractional = relaxation(0, payload);
        visit(0, payload, {1, 1}, 0);
        best_.upper_bound =
            (steps_left_ > 0 ? best_.value * (1 + least_share) : fractional) * (1 + value_rounding);
        return std::move(best_);
    }

    double fractional_value(double payload) { return relaxation(0, payload); }

    [[nodiscard]] double work_left() const { return steps_left_ * work_per_step; }

private:
    struct Item {
        std::size_t type;
        double price;
        double weight;
        double most;

        [[nodiscard]] double within(double room) const {
            return most * weight <= room ? most : std::max(room, 0.0) / weight;
        }
    };

    double relaxation(std::size_t first, double room) {
        double value = 0;
        for (const Item& item : std::span(items_).subspan(first)) {
            const double count = item.within(room);
            value += count * item.price;
            room = std::max(room - count * item.weight, 0.0);
            --steps_left_;
            if (count < item.most)
                break;
        }
        return value;
    }

    void visit(std::size_t first, double room, Shares free, double value) {
        if (first == items_.size()) {
            if (value > best_.value)
                best_ = {counts_, value};
            return;
        }
        const Item& item = items_[first];
        const Shares shares = shares_.empty() ? Shares{} : shares_[item.type];
        double most = item.within(room);
        for (std::size_t limit = 0; limit < shares.size(); ++limit)
            most = most * shares[limit] > free[limit] ? std::max(free[limit], 0.0) / shares[limit] : most;
        for (auto count = static_cast<std::int64_t>(most); count >= 0; --count) {
            const double left = std::max(room - static_cast<double>(count) * item.weight, 0.0);
            const double gained = value + static_cast<double>(count) * item.price;
            // Taking still fewer only leaves the room to items that earn less for their weight.
            if ((--steps_left_ <= 0 && best_.value > 0) ||
                gained + relaxation(first + 1, left) <= best_.value * (1 + least_share))
                break;
            counts_[item.type] = count;
            visit(first + 1, left,
                  {free[0] - static_cast<double>(count) * shares[0],
                   free[1] - static_cast<double>(count) * shares[1]},
                  gained);
        }
        counts_[item.type] = 0;
    }

    std::vector<Item> items_; ///< The most valuable for its weight first.
    std::span<const Shares> shares_;
    Counts counts_;
    Selection best_;
    double steps_left_;
};

/// More than a whole is as good as twice a whole, and nothing overflows.
double share_of(double part, double whole) {
    return part <= 0 ? 0 : (part < 2 * whole ? part / whole : 2);
}

/// Any blend of the two limits is one limit that holds. The search is led by the tightest of a few.
WeightSearch search_by_blend(std::span<const double> prices, std::span<const Shares> shares,
                             const Counts& most) {
    std::optional<WeightSearch> best;
    double least = bap::unlimited;
    for (int step = 0; step <= blends; ++step) {
        const double blend = static_cast<double>(step) / blends;
        std::vector<double> blended;
        for (const auto& [of_payload, of_room] : shares)
            blended.push_back(blend * of_payload + (1 - blend) * of_room);
        WeightSearch search(prices, blended, most, bound_work, shares);
        if (const double value = search.fractional_value(1); !best || value < least) {
            least = value;
            best = std::move(search);
        }
    }
    return std::move(best).value();
}

} // namespace

Selection select_by_weight_and_room(const Catalogue& catalogue, RegionId container,
                                    std::span<const double> prices, const RoomLimit& room) {
    std::vector<Shares> shares;
    for (const Catalogue::Type& type : catalogue.types())
        shares.push_back(
            {share_of(type.weight, catalogue.containers()[container].proof_payload()),
             share_of(room.needs[shares.size()], room.capacities[container] * (1 + room_rounding))});
    return search_by_blend(prices, shares, catalogue.demands()).run(1);
}

Selection select_by_weight(const Catalogue& catalogue, RegionId container, std::span<const double> prices,
                           const Counts& most, double work, Budget& budget) {
    const std::vector<double> weights = catalogue.weights();
    double room = catalogue.containers()[container].packing_payload();
    WeightSearch search(prices, weights, most, work);
    Selection selection = search.run(room);
    budget.spend(work - search.work_left() + 20 * work_per_step * static_cast<double>(most.size()));
    for (TypeId type{0}; type < most.size(); ++type)
        room -= static_cast<double>(selection.counts[type]) * weights[type];
    for (TypeId type{0}; type < most.size(); ++type) {
        const auto spare = static_cast<double>(most[type] - selection.counts[type]);
        const double more =
            weights[type] == 0 ? spare : std::floor(std::clamp(room / weights[type], 0.0, spare));
        selection.counts[type] += static_cast<std::int64_t>(more);
        room -= more * weights[type];
    }
    return selection;
}

/// Summed over a plan's containers, the rings' prices come to at most what each container can carry of them.
double weight_bound(const Catalogue& catalogue, std::span<const Container> containers,
                    std::span<const double> prices, const std::optional<RoomLimit>& room) {
    constexpr double least_price = 1e-100; // margins are relative, so nothing may underflow
    std::vector<double> own_prices;
    const Counts demands = catalogue.demands();
    long double worth = 0;
    for (const Catalogue::Type& type : catalogue.types()) {
        own_prices.push_back(prices[type.input_index] < least_price ? 0 : prices[type.input_index]);
        worth += static_cast<long double>(type.demand) * own_prices.back();
    }
    std::vector<double> values;
    for (RegionId container{0}; catalogue.is_container(container); ++container)
        values.push_back((room ? select_by_weight_and_room(catalogue, container, own_prices, *room)
                               : WeightSearch(own_prices, catalogue.weights(), demands, bound_work)
                                     .run(catalogue.containers()[container].proof_payload()))
                             .upper_bound);
    return worth > 0 ? Costs(containers).least_cost(values, worth * (1 - value_rounding)) : 0;
}

std::vector<std::vector<double>> simple_weight_prices(std::span<const RingType> types) {
    std::vector<std::vector<double>> prices(1);
    std::set<double, std::greater<>> thresholds;
    for (const RingType& type : types) {
        prices[0].push_back(type.weight);
        if (type.demand > 0)
            thresholds.insert(type.weight);
    }
    for (auto least = thresholds.begin(); least != thresholds.end() && prices.size() <= most_thresholds;
         ++least) {
        prices.emplace_back();
        for (const RingType& type : types)
            prices.back().push_back(type.weight >= *least ? 1 : 0);
    }
    return prices;
}

} // namespace rcpp
