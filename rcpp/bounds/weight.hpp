#pragma once

#include "rcpp/certificate.hpp"
#include "rcpp/problem/catalogue.hpp"
#include "rcpp/support/workers.hpp"

// What weight allows: alone, or with one inequality that stands for the geometry.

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

/// In every container, the needs of all its rings sum to at most its capacity.
struct RoomLimit {
    std::vector<double> needs;      ///< By type. None is negative.
    std::vector<double> capacities; ///< By container.
};

/// The most valuable rings, within the demand, that a container's payload and room allow. The search takes up
/// to a unit of work.
[[nodiscard]] Selection select_by_weight_and_room(const Catalogue& catalogue, RegionId container,
                                                  std::span<const double> prices, const RoomLimit& room);

/// The cost that these prices prove. They go by the instance's types, and are not negative.
[[nodiscard]] double weight_bound(const Catalogue& catalogue, std::span<const Container> containers,
                                  std::span<const double> prices, const std::optional<RoomLimit>& room = {});

/// Prices that often prove much: the weights themselves, and 1 for each ring of at least some weight.
[[nodiscard]] std::vector<std::vector<double>> simple_weight_prices(std::span<const RingType> types);

} // namespace rcpp
