#pragma once

#include "rcpp/instance.hpp"

namespace rcpp {

/// The parameters of the paper's random instances.
struct Recipe {
    std::size_t types = 3;
    double alpha = 2; ///< The largest inner radius over the smallest outer one.
    double beta = 2;  ///< The container's side over the largest outer radius.
    double gamma = 5; ///< About how many containers each type's discs would cover.
    std::uint64_t seed = 0;
};

/// A square of side 10, and rings whose wall is a tenth of their radius, with all radii to two decimals.
/// Throws `std::invalid_argument`, naming the parameter.
[[nodiscard]] Instance generate(const Recipe& recipe);

} // namespace rcpp
