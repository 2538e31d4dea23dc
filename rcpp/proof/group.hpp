#pragma once

#include "rcpp/proof/domain.hpp"

#include <cstddef>
#include <cstdint>

namespace rcpp {

/// Bit i stands for group i.
using GroupSet = std::uint64_t;
inline constexpr int most_groups = 64;

/// Equal circles whose centres share one domain. Not telling them apart saves trying their permutations.
struct Group {
    Domain domain;
    double radius = 0;
    int count = 0;
    int kind = 0;               ///< Index of the radius among those of the pattern.
    int capacity = most_groups; ///< The domain takes no more centres than this.

    // These only guide the branching.
    int targets = 0; ///< How many groups were in reach of its shadow when it last cast it.
    int cuts = 0;    ///< How often other groups have cut the domain since it was split off.
};

/// In how many ways circles can choose among places. It is a guess at the size of the tree below them.
inline double ways_to_choose(int circles, double places) {
    double ways = 1;
    for (int placed = 0; placed < circles; ++placed)
        ways *= (places - placed) / (placed + 1);
    return ways;
}

} // namespace rcpp
