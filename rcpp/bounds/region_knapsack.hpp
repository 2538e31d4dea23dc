#pragma once

#include "bap/decision.hpp"
#include "rcpp/bounds/knapsack.hpp"
#include "rcpp/problem/catalogue.hpp"

// The pricing problem of one region, as a knapsack. `slot_prices` and `counts` go by size.

namespace rcpp {

/// The sizes that a most valuable pattern needs. The others are worthless, too large, or worth no more than a
/// smaller size that cannot run out: putting that size in their place loses no value and no packing. Without
/// `counts`, no count is restricted.
[[nodiscard]] std::vector<Size> worthwhile_sizes(const Catalogue& catalogue, RegionId region,
                                                 std::span<const double> slot_prices,
                                                 std::span<const bap::Range> counts = {});

/// The worthwhile sizes as items, and the region's counting rules.
[[nodiscard]] Knapsack knapsack_of(const Catalogue& catalogue, RegionId region,
                                   std::span<const double> slot_prices, std::span<const bap::Range> counts);

} // namespace rcpp
