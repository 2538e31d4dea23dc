#pragma once

#include "rcpp/oracle/family.hpp"
#include "rcpp/oracle/fitting.hpp"

namespace rcpp {

struct Smallest {
    double scale = 0;
    double least_scale = 0;      ///< No container of a smaller scale takes the circles.
    std::vector<Circle> circles; ///< In the coordinates of the family's shape, scaled.
};

/// The smallest container of the family that it can find for the circles. However small the budget is, the
/// answer has a packing. The circles must not be wider than a strip.
[[nodiscard]] Smallest find_smallest(const Family& family, const CircleSet& circles, const Workers& workers,
                                     Random random, Budget& budget);

} // namespace rcpp
