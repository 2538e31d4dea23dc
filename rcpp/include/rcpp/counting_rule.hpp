#pragma once

#include <vector>

namespace rcpp {

/// In every packing, the circles' weights sum to at most the capacity.
struct CountingRule {
    std::vector<double> weights; ///< Per radius. Never negative, and never larger for a smaller radius.
    double capacity = 0;
};

} // namespace rcpp
