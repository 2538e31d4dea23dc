#pragma once

#include "rcpp/region.hpp"
#include "rcpp/support/budget.hpp"

#include <vector>

namespace rcpp {

struct DescentOptions {
    double inflation = 0;          ///< Added to every radius.
    double target = 0;             ///< An energy that is low enough.
    double rival = bap::unlimited; ///< Give up as soon as this energy seems out of reach.
    double least_progress = 0.01;  ///< Give up when a few iterations gain less than this share.
    int most_iterations = 1500;
};

/// Lowers the energy, which is the sum of the squared overlaps of pairs and walls, by L-BFGS, and returns it.
/// May reorder the circles. Charges the budget but heeds only its deadline.
double descend(const Region& region, std::vector<Circle>& circles, const DescentOptions& options,
               Budget& budget);

/// What a typical descent costs.
[[nodiscard]] double descent_work(std::size_t circles);

} // namespace rcpp
