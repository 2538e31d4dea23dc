#pragma once

#include "rcpp/stowing/yard.hpp"
#include "rcpp/support/budget.hpp"
#include "rcpp/support/random.hpp"

namespace rcpp {

struct Repacking {
    std::size_t unplaced = 0; ///< So many strings at the end have no place so far.
    double work = 3;
};

/// Moves the overlapping strings of a stack apart by a search, and returns whether they then fit. They do not
/// rest yet.
[[nodiscard]] bool repack(std::vector<PipeString>& strings, std::size_t container, Repacking task,
                          const Yard& yard, Random& random, Budget& budget);

} // namespace rcpp
