#pragma once

#include "rcpp/packing/site.hpp"
#include "rcpp/support/budget.hpp"
#include "rcpp/support/random.hpp"

#include <span>
#include <vector>

namespace rcpp {

/// Makes a packing of some `offered` circles fuller, step by step, until it has them all or the budget is
/// spent. A large circle counts a little more than its area. The offered radii fall, and each fits on its
/// own.
void make_fuller(const Site& site, std::vector<Circle>& circles, std::span<const double> offered,
                 Random random, Budget& budget);

} // namespace rcpp
