#pragma once

#include "rcpp/geometry/packing.hpp"
#include "rcpp/support/random.hpp"

#include <memory>

namespace rcpp {

/// A pattern that the geometric check has seen fit, with little room to spare.
struct TightPacking {
    static constexpr double tolerance = 1e-9;

    std::unique_ptr<Region> region;
    Pattern pattern;
    std::vector<double> radii;
};

/// Up to three sizes in a disc, a square or an oblong, grown for as long as the search still packs them.
TightPacking tight_packing(Random random, int most_circles);

} // namespace rcpp
