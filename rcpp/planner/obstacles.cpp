#include "rcpp/planner/obstacles.hpp"

#include "rcpp/bounds/region_knapsack.hpp"
#include "rcpp/oracle/lower_patterns.hpp"

#include <algorithm>

namespace rcpp {
namespace {

constexpr double work_per_size = 2.5e-3;
constexpr double rounding = 1e-12; ///< Of a pattern's value, as a share of the limit.

} // namespace

Obstacles::Obstacles(const Catalogue& catalogue, RegionId region, std::span<const double> slot_prices,
                     double limit, Budget& budget)
    : radii_(catalogue.radii()),
      knapsack_(knapsack_of(catalogue, region, slot_prices, std::vector<bap::Range>(catalogue.sizes()))) {
    knapsack_.break_even = limit;
    knapsack_.least_gain = 0;
    budget.spend(work_per_size * static_cast<double>(knapsack_.items.size()));
}

std::optional<Pattern> Obstacles::find(std::span<const Pattern> cores, Budget& budget) {
    knapsack_.cores = cores;
    const KnapsackResult result = solve_knapsack(knapsack_, budget);
    are_gone_ = result.upper_bound <= knapsack_.break_even * (1 + rounding);
    if (result.patterns.empty())
        return std::nullopt;
    return lowered(result.patterns.back());
}

std::vector<Size> Obstacles::sizes() const {
    std::vector<Size> sizes;
    for (const Knapsack::Item& item : knapsack_.items)
        sizes.push_back(item.size);
    return sizes;
}

/// Shrinks or drops one circle after the other, each time the one that loses the most area for its value.
Pattern Obstacles::lowered(Pattern pattern) const {
    std::vector<Knapsack::Item> items = knapsack_.items;
    double surplus = -knapsack_.break_even;
    for (const Knapsack::Item& item : items)
        surplus += item.price * pattern.count(item.size);
    const Size none{pattern.sizes()};
    items.push_back({none});
    const auto area = [&](Size size) { return size == none ? 0 : squared(radii_[size]); };
    for (;;) {
        struct {
            Size from{0}, to{0};
            double loss = 0;
            double rate = 0;
        } best;
        for (auto from = items.begin(); from->size != none; ++from) {
            for (auto to = from + 1; to != items.end() && pattern.count(from->size) > 0; ++to) {
                const double loss = from->price - to->price + rounding * knapsack_.break_even;
                const double rate = (area(from->size) - area(to->size)) / loss;
                if (loss < surplus && rate > best.rate &&
                    (to->size == none || pattern.count(to->size) < to->most))
                    best = {from->size, to->size, loss, rate};
            }
        }
        if (best.rate == 0)
            return pattern;
        pattern = resized(std::move(pattern), best.from, best.to, 1);
        surplus -= best.loss;
    }
}

} // namespace rcpp
