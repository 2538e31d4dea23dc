#pragma once

#include "rcpp/options.hpp"
#include "rcpp/plan.hpp"

namespace rcpp {

enum class LoadValue {
    area,  ///< The area of a ring's wall, which is in proportion to the tube's material.
    count, ///< Every ring is worth 1.
    weight,
    column, ///< The type's own value.
};

/// One container's rings, at most the demand of each type, and what any such load can be worth.
struct Load {
    std::vector<Container> containers;
    Rules rules;
    Layout layout;
    double value = 0;
    double upper_bound = 0;
    bool is_optimal = false; ///< The value is within a ten-millionth of the bound.
};

struct LoadResult {
    Load load; ///< Has passed the geometric check.
    bap::StopReason stopped_by = bap::StopReason::exhausted;
    bap::Progress statistics;
};

/// The most valuable load of one container, of whichever type: the paper's Remark 1. Rings that are too large
/// are left out. In its progress and statistics, the objective is the load's value and `lower_bound` the
/// bound on that. Throws `std::invalid_argument` for a faulty instance or options.
[[nodiscard]] LoadResult load(const Instance& given, LoadValue measure, const Options& options = {});

} // namespace rcpp
