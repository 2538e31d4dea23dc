#pragma once

#include "rcpp/stowing/yard.hpp"
#include "rcpp/support/budget.hpp"
#include "rcpp/support/random.hpp"

namespace rcpp {

/// Moves the overlapping strings of a stack apart by a short search, and returns whether they then fit. They
/// do not rest yet. The last may be one that has no place so far.
[[nodiscard]] bool repack(std::vector<PipeString>& strings, bool last_is_new, std::size_t container,
                          const Yard& yard, Random& random, Budget& budget);

} // namespace rcpp
