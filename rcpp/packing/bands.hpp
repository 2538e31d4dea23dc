#pragma once

#include "rcpp/geometry/pattern.hpp"
#include "rcpp/packing/site.hpp"
#include "rcpp/support/budget.hpp"

#include <vector>

namespace rcpp {

/// Packs as much of the pattern as it can without any search, in a time that is linear in the circles.
/// Largest first, each size fills the gaps between the circles so far, then forms a lattice in a band beyond
/// them, then takes what is left along the walls. The bands follow each other in y if `upwards`, else in x.
[[nodiscard]] std::vector<Circle> pack_in_bands(const Site& site, const Pattern& pattern,
                                                std::span<const double> radii, bool upwards, Budget& budget);

} // namespace rcpp
