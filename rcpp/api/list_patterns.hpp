#pragma once

#include "rcpp/model/pattern_list.hpp"
#include "rcpp/solve.hpp"

namespace rcpp {

/// The paper's Algorithm 1: what fits into each type's hole, with at most the demand of each type.
/// Of the options, the limits, the seed and the threads count.
/// Throws `std::invalid_argument` for a faulty instance or options.
[[nodiscard]] PatternList list_patterns(const Instance& instance, const Options& options = {});

} // namespace rcpp
