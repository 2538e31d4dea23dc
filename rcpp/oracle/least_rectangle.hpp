#pragma once

#include "rcpp/oracle/fitting.hpp"

namespace rcpp {

struct LeastRectangle {
    Point sides;           ///< The longer one lies along x.
    double least_area = 0; ///< No rectangle of less area takes the circles, whatever its proportions.
    std::vector<Circle> circles;
};

/// The rectangle of least area that it can find for the circles. However small the budget is, it has a
/// packing.
[[nodiscard]] LeastRectangle find_least_rectangle(const CircleSet& circles, const Workers& workers,
                                                  Random random, Budget& budget);

} // namespace rcpp
