#include "rcpp/bounds/best_patterns.hpp"

#include "rcpp/bounds/region_knapsack.hpp"

#include <algorithm>

namespace rcpp {
namespace {

constexpr double least_relative_gain = 1e-12; ///< Of the dearest slot.
constexpr double sum_rounding = 1e-15;        ///< A worth is an upper bound, so its sum is rounded up.
constexpr double least_work = 0.1;
constexpr double work_per_valued_size = 2.5e-6;
constexpr double work_per_knapsack_size = 2.5e-3;

void take_best_packed(BestPatterns::Level& level, RegionId region, const DominanceStore& store,
                      Budget& budget) {
    for (const SharedPacking& packing : store.packings(region)) {
        if (const double value = packing->pattern.total(level.prices.slots); value >= level.values[region]) {
            level.values[region] = value;
            level.patterns[region] = packing->pattern;
        }
    }
    budget.spend(work_per_valued_size *
                 static_cast<double>(store.packings(region).size() * (level.occupants.size() + 10)));
}

/// The knapsack search stops at a good gain, so it is asked again until there is none.
void take_best_unrefuted(BestPatterns::Level& level, RegionId region, const Catalogue& catalogue,
                         const DominanceStore& store, Budget& budget) {
    Knapsack knapsack =
        knapsack_of(catalogue, region, level.prices.slots, std::vector<bap::Range>(catalogue.sizes()));
    knapsack.cores = store.cores(region);
    knapsack.break_even = level.values[region];
    knapsack.least_gain = least_relative_gain * level.prices.slots.front();
    budget.spend(work_per_knapsack_size * static_cast<double>(knapsack.items.size()));
    level.values[region] = bap::unlimited;
    do {
        const KnapsackResult result = solve_knapsack(knapsack, budget);
        level.values[region] = std::min(level.values[region], result.upper_bound);
        if (result.patterns.empty())
            break;
        level.patterns[region] = result.patterns.back();
        knapsack.break_even = result.patterns.back().total(level.prices.slots);
    } while (!budget.exhausted());
}

/// A larger slot takes the ring too.
void seat(BestPatterns::Level& level, const Catalogue& catalogue, TypeId type, double hole_value) {
    const double worth = (level.prices.rings[type] + hole_value) * (1 + sum_rounding);
    for (Size size{0}; size <= catalogue.types()[type].size; ++size) {
        if (worth >= level.prices.slots[size]) {
            level.prices.slots[size] = worth;
            level.occupants[size] = type;
        }
    }
}

} // namespace

std::optional<BestPatterns> BestPatterns::at(std::span<const double> ring_prices, const Catalogue& catalogue,
                                             const DominanceStore& store, Among among, Budget& budget) {
    const Level blank{{{ring_prices.begin(), ring_prices.end()}, std::vector<double>(catalogue.sizes())},
                      std::vector<TypeId>(catalogue.sizes()),
                      std::vector<Pattern>(catalogue.regions()),
                      std::vector<double>(catalogue.regions())};
    BestPatterns best{std::vector(catalogue.depth_limit().value_or(1), blank)};
    const double work =
        std::max(least_work, budget.left() / static_cast<double>(catalogue.regions() * best.levels.size()));
    const auto fill = [&](Level& level, RegionId region) {
        take_best_packed(level, region, store, budget);
        if (Budget share = budget.advance(work); among == Among::unrefuted && catalogue.sizes() > 0)
            take_best_unrefuted(level, region, catalogue, store, share);
        return level.values[region];
    };
    for (std::size_t level = best.levels.size(); level-- > 0;) {
        const std::optional<std::size_t> below = best.below(level);
        for (TypeId type{ring_prices.size()}; type-- > 0;) {
            if (budget.deadline().passed())
                return std::nullopt;
            seat(best.levels[level], catalogue, type,
                 below ? fill(best.levels[*below], catalogue.hole_of(type)) : 0);
        }
    }
    for (RegionId container{0}; catalogue.is_container(container); ++container) {
        if (budget.deadline().passed())
            return std::nullopt;
        fill(best.levels[0], container);
    }
    return best;
}

Certificate::Leaf BestPatterns::leaf(const Catalogue& catalogue, std::size_t input_types) const {
    std::vector<Certificate::Depth> depths;
    for (const Level& level : levels) {
        depths.push_back({std::vector<double>(input_types), std::vector<double>(input_types)});
        for (TypeId index{0}; const Catalogue::Type& type : catalogue.types()) {
            depths.back().slot_prices[type.input_index] = level.prices.slots[type.size];
            depths.back().hole_values[type.input_index] = level.values[catalogue.hole_of(index++)];
        }
    }
    Certificate::Leaf leaf{depths[0].slot_prices,
                           depths[0].hole_values,
                           levels[0].values,
                           {},
                           {depths.begin() + 1, depths.end()}};
    leaf.container_values.resize(catalogue.containers().size());
    return leaf;
}

} // namespace rcpp
