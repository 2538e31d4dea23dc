#pragma once

#include "rcpp/certificate.hpp"
#include "rcpp/problem/catalogue.hpp"

#include <span>

// What area alone proves, with no search.

namespace rcpp {

/// No pattern that fits the region is worth more than this, at these prices by size: the region's area, at
/// the best price for area that any size fetches.
[[nodiscard]] double value_by_area(const Catalogue& catalogue, RegionId region,
                                   std::span<const double> prices);

/// The rings' walls have to fit into the containers' area. A hole that can take no ring counts as wall.
[[nodiscard]] Certificate area_certificate(const Instance& instance, const Catalogue& catalogue);

/// No load of one container is worth more than this, at these values by type: the rings that are worth most
/// for their walls' area, in fractions, until the largest container is full. Under a limit on nesting, their
/// discs may cover it only so many times.
[[nodiscard]] double load_value_by_area(const Catalogue& catalogue, std::span<const double> values);

} // namespace rcpp
