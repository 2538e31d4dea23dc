#include "rcpp/bounds/region_knapsack.hpp"

#include "rcpp/proof/margin.hpp"

#include <algorithm>

namespace rcpp {

std::vector<Size> worthwhile_sizes(const Catalogue& catalogue, RegionId region,
                                   std::span<const double> slot_prices, std::span<const bap::Range> counts) {
    const double area = catalogue.region(region).floor_area();
    std::vector<Size> sizes;
    double price_to_beat = 0;
    for (Size size{catalogue.sizes()}; size-- > catalogue.first_size(region);) {
        const bap::Range range = counts.empty() ? bap::Range{} : counts[size];
        if (slot_prices[size] <= price_to_beat && range.least <= 0)
            continue;
        sizes.push_back(size);
        const double radius = proof_radius(catalogue.radii()[size], catalogue.tolerance());
        if ((std::min(catalogue.most_wanted(size), range.most) + 1) * circle_area(radius) > area)
            price_to_beat = std::max(price_to_beat, slot_prices[size]);
    }
    std::ranges::reverse(sizes);
    return sizes;
}

Knapsack knapsack_of(const Catalogue& catalogue, RegionId region, std::span<const double> slot_prices,
                     std::span<const bap::Range> counts) {
    Knapsack knapsack{.sizes = catalogue.sizes()};
    std::vector<double> radii;
    for (const Size size : worthwhile_sizes(catalogue, region, slot_prices, counts)) {
        knapsack.items.push_back({size, slot_prices[size],
                                  std::min(catalogue.most_wanted(size), counts[size].most),
                                  std::max(counts[size].least, 0)});
        radii.push_back(catalogue.radii()[size]);
    }
    if (!radii.empty())
        knapsack.rules = catalogue.rules(region, radii);
    return knapsack;
}

} // namespace rcpp
