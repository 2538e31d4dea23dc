#pragma once

#include "rcpp/certificate.hpp"
#include "rcpp/problem/catalogue.hpp"
#include "rcpp/support/workers.hpp"

// What weight alone allows, with no geometry.

namespace rcpp {

struct Selection {
    Counts counts;
    double value = 0;
    double upper_bound = 0; ///< No selection is worth more.
};

/// The most valuable rings, at most `most` of each type, that a container may carry. Worthless ones fill what
/// is left. A knapsack search, which gives its best so far after this much `work`.
[[nodiscard]] Selection select_by_weight(const Catalogue& catalogue, RegionId container,
                                         std::span<const double> prices, const Counts& most, double work,
                                         Budget& budget);

/// The cost that these prices prove. They go by the instance's types, and are not negative.
[[nodiscard]] double weight_bound(const Catalogue& catalogue, std::span<const Container> containers,
                                  std::span<const double> prices);

/// Prices that often prove much: the weights themselves, and 1 for each ring of at least some weight.
[[nodiscard]] std::vector<std::vector<double>> simple_weight_prices(std::span<const RingType> types);

} // namespace rcpp
