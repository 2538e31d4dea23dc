#pragma once

#include "bap/solve.hpp"
#include "rcpp/geometry/pattern.hpp"

#include <cstddef>
#include <vector>

namespace rcpp {

/// The highest patterns of every hole. Types count in input order.
struct PatternList {
    struct Entry {
        std::size_t type = 0;
        std::vector<int> counts;
        Verdict verdict = Verdict::fits; ///< Or `unknown`.

        auto operator<=>(const Entry&) const = default;
    };

    std::vector<Entry> entries;

    /// Whether each pattern that fits is, count by count, below an entry of its hole.
    bool is_covering = true;

    /// Whether it is covering and has nothing unknown.
    bool is_complete = true;

    bap::StopReason stopped_by = bap::StopReason::work_limit;
};

} // namespace rcpp
