#pragma once

#include "rcpp/fit.hpp"

#include <cstddef>
#include <optional>
#include <vector>

namespace rcpp {

/// What stands between a bound and a plan: the last solution of the optimistic master at the root.
struct Explanation {
    /// A pattern that is neither packed nor refuted.
    struct Unknown {
        std::optional<std::size_t> hole; ///< The type whose hole it fills, if not a container.
        double uses = 0;
        FitQuestion
            question; ///< Under a clearance, it has a container only for a rectangle, a disc or a hole.
    };

    double optimistic_value = 0;
    std::vector<double> ring_prices; ///< By type: what one more ring would cost.
    std::vector<double> slot_prices; ///< By type: what one more ring would cost with an empty hole.
    std::vector<Unknown> unknowns;   ///< The most used first.
};

} // namespace rcpp
