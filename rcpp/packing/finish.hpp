#pragma once

#include "rcpp/packing/site.hpp"
#include "rcpp/support/budget.hpp"

#include <vector>

namespace rcpp {

/// Tries to turn circles that almost fit into a packing: by a descent to full precision, and where that
/// converges too slowly, as it does on exact fits, by Ipopt. Returns whether the site accepts the result.
bool finish(const Site& site, std::vector<Circle>& circles, Budget& budget);

} // namespace rcpp
