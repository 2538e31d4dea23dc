#pragma once

#include <vector>

namespace rcpp {

/// The conditions of docs/bounds.md, without margins but in long double. Unlike `PowerCells`, this finds its
/// angles by the law of cosines and its gaps by bisection.
struct PreciseConditions {
    using Real = long double;

    struct Kind {
        Real radius = 0;
        Real share = 0;
    };

    Real disc_radius = 0; ///< 0 for a rectangle.
    Real margin = 0;
    std::vector<Kind> kinds;

    /// The number of the first condition that fails, or 0. Condition 3 fails by way of 4 or 5.
    [[nodiscard]] int broken() const;
};

} // namespace rcpp
