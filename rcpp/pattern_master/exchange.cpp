#include "rcpp/pattern_master/exchange.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace rcpp {
namespace {

constexpr struct {
    double drop_chance = 0.85;
    double further_drop_chance = 0.35;
    double bulk_chance = 0.25; ///< Of dropping more than one circle of a size.
    double close_cheaply_chance = 0.7;
    double order_noise = 0.15;
    int most_additions = 12;
    double repeat_weight = 0.01; ///< Of a size that has lost circles already.
    double fill_chance = 0.5;    ///< Of adding many circles of a size at once.
    double prefix_chance = 0.5;
} tuning;

int some_of(int count, Random& random) {
    return 1 + static_cast<int>(count * squared(random.uniform()));
}

} // namespace

Exchange::Exchange(const Catalogue& catalogue, std::span<const double> prices, std::vector<Size> sizes)
    : catalogue_(catalogue), prices_(prices), sizes_(std::move(sizes)) {
    for (const double radius : catalogue.radii())
        areas_.push_back(circle_area(radius));
}

Pattern Exchange::without_waste(const Pattern& pattern) const {
    std::vector<int> counts(pattern.sizes());
    int placed = 0;
    for (const Size size : sizes_) {
        counts[size] = std::min(pattern.up_to(size) - placed, catalogue_.most_wanted(size));
        placed += counts[size];
    }
    return Pattern(counts);
}

std::optional<Pattern> Exchange::raised(Pattern pattern, double value, Random& random) const {
    std::vector<double> weights;
    for (const Size size : sizes_)
        weights.push_back(squared(prices_[size] / areas_[size]));
    const auto room_for = [&](Size size) { return catalogue_.most_wanted(size) - pattern.count(size); };

    for (double chance = tuning.drop_chance; random.chance(chance); chance = tuning.further_drop_chance) {
        const std::size_t index = random.below(sizes_.size());
        if (const int count = pattern.count(sizes_[index]); count > 0) {
            pattern.add(sizes_[index], random.chance(tuning.bulk_chance) ? -some_of(count, random) : -1);
            weights[index] *= tuning.repeat_weight;
        }
    }
    for (int additions = 0; additions < tuning.most_additions; ++additions) {
        const double deficit = value - pattern.total(prices_);
        if (deficit < 0)
            return pattern;
        Size size = sizes_[random.weighted(weights)];
        if (prices_[size] > deficit && random.chance(tuning.close_cheaply_chance))
            size = *std::find_if(sizes_.rbegin(), sizes_.rend(),
                                 [&](Size each) { return prices_[each] > deficit; });
        const double within_deficit = std::floor(deficit / prices_[size]);
        const double wanted = random.chance(tuning.fill_chance) ? std::max(within_deficit, 1.0) : 1;
        pattern.add(size, static_cast<int>(std::min<double>(wanted, room_for(size))));
    }
    return std::nullopt;
}

Pattern Exchange::thinned(Pattern pattern, Random& random) const {
    // Either all circles from some size down go, or a share of every size.
    if (random.chance(tuning.prefix_chance))
        return pattern.prefix(
            static_cast<int>(random.below(static_cast<std::size_t>(pattern.circles()) + 1)));
    const double share = random.uniform();
    for (const Size size : sizes_)
        pattern.add(size, -static_cast<int>(share * pattern.count(size) + random.uniform()));
    return pattern;
}

std::vector<Size> Exchange::filling_order(Random& random) const {
    std::vector<double> rates(areas_.size());
    for (const Size size : sizes_)
        rates[size] =
            prices_[size] / areas_[size] * (1 + random.uniform(-tuning.order_noise, tuning.order_noise));
    std::vector<Size> order = sizes_;
    std::ranges::stable_sort(order, std::greater{}, [&](Size size) { return rates[size]; });
    // Once a size no longer fits, no larger one will.
    std::vector<Size> falling;
    for (const Size size : order)
        if (falling.empty() || size > falling.back())
            falling.push_back(size);
    return falling;
}

} // namespace rcpp
