#pragma once

#include "rcpp/packing/site.hpp"
#include "rcpp/support/budget.hpp"
#include "rcpp/support/random.hpp"

#include <span>

namespace rcpp {

/// A random centre for a circle that fits the site on its own. Points on the walls are likelier than others.
[[nodiscard]] Point random_centre(const Site& site, const Box& centre_box, double radius, Random& random);

/// Of a sample of centres, the one where a circle of this radius overlaps the others least.
[[nodiscard]] Point find_vacancy(const Site& site, std::span<const Circle> circles, double radius,
                                 Random& random, Budget& budget);

} // namespace rcpp
