#pragma once

#include "rcpp/geometry.hpp"

#include <cstddef>
#include <cstdint>
#include <vector>

// A loaded container as `ship` builds it. Types are the instance's, and measurements are in millimetres.

namespace rcpp {

/// Pipes of one type that lie end to end, about the middle of their stack.
struct PipeString {
    std::size_t type = 0;
    std::int64_t pipes = 1;
    Point centre = {}; ///< In the container, or about the centre of its host.
    std::vector<PipeString> guests = {};
};

/// All its strings pass through its middle, so it is valid if its cross-section there is.
struct Stack {
    std::vector<PipeString> strings = {};
    double middle = 0; ///< From the front wall.
};

/// One loaded container, and how many are loaded alike.
struct Stowage {
    std::size_t container = 0;
    std::int64_t count = 1;
    std::vector<Stack> stacks = {};
};

} // namespace rcpp
