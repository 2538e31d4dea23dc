#pragma once

#include "rcpp/packing/site.hpp"
#include "rcpp/support/budget.hpp"
#include "rcpp/support/random.hpp"

#include <span>
#include <vector>

namespace rcpp {

/// Circles with the wanted radii, largest first, placed as much like `model` as possible. They may overlap.
/// Each radius must fit the site on its own.
[[nodiscard]] std::vector<Circle> adapt(const Site& site, std::vector<Circle> model,
                                        std::span<const double> radii, Random& random, Budget& budget);

} // namespace rcpp
