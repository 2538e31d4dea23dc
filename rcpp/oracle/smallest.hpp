#pragma once

#include "rcpp/fit.hpp"
#include "rcpp/oracle/fitting.hpp"

namespace rcpp {

/// The smallest disc or rectangle of these proportions that it can find for the circles, and a size below
/// which there is none. However small the budget is, the answer has a packing.
[[nodiscard]] FitAnswer find_smallest(const Region& shape, const CircleSet& circles, const Workers& workers,
                                      Random random, Budget& budget);

} // namespace rcpp
