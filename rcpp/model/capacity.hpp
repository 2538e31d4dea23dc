#pragma once

#include <cstdint>
#include <string>

namespace rcpp {

/// How many pipes of one kind a container takes.
struct Capacity {
    std::int64_t pipes = 0;       ///< So many fit.
    std::int64_t upper_bound = 0; ///< No more do.
    std::int64_t stacks = 0;      ///< That stand end to end.
    bool is_by_weight = false;    ///< The payload allows no more.
    std::string obstacle = {};    ///< Why none fits, if none does.
};

} // namespace rcpp
