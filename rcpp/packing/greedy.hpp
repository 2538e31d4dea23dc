#pragma once

#include "rcpp/packing/site.hpp"
#include "rcpp/support/budget.hpp"
#include "rcpp/support/random.hpp"

#include <vector>

namespace rcpp {

struct GreedyOptions {
    Point leftward = {-1, 0};      ///< The unit vector that counts as left.
    double limit = bap::unlimited; ///< No centre goes further the other way.
    double disorder = 0;           ///< Each place seems further left by a random share of so many radii.
    Random random = Random(0);
};

/// The paper's greedy: adds circles of one radius to a packing, each at the left-most, then lowest, place
/// where it touches two walls or circles. Stops after `most`, and returns how many it added.
int place_greedily(const Site& site, std::vector<Circle>& circles, double radius, int most, Budget& budget,
                   const GreedyOptions& options = {});

} // namespace rcpp
