#pragma once

#include "rcpp/shipping/depot.hpp"
#include "rcpp/support/budget.hpp"
#include "rcpp/support/random.hpp"

namespace rcpp {

/// Valuable stacks for one container, with at most these pipes, and none whose price is negative. A knapsack
/// over the length chooses the kinds, and each stack takes the best of some of the depot's cross-sections. It
/// knows no payload.
[[nodiscard]] std::vector<Filling> best_stacks(const Depot& depot, std::size_t container,
                                               std::span<const double> prices, Counts pipes, Random& random,
                                               Budget& budget);

} // namespace rcpp
