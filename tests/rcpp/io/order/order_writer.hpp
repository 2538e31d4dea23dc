#pragma once

#include "rcpp/instance.hpp"

namespace rcpp {

/// A file, and the products that it means.
struct WrittenOrder {
    std::string bytes;
    std::vector<RingType> types;
};

/// A real order, written in a random mix of the trade's ways. It shares no word and no figure with the
/// reader. It leaves a unit unsaid only where that is the usual one, or where the weights and lengths of
/// several products betray it.
[[nodiscard]] WrittenOrder random_order(std::uint64_t seed);

} // namespace rcpp
