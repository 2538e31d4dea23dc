#pragma once

#include "rcpp/ship.hpp"
#include "rcpp/stowing/yard.hpp"
#include "rcpp/support/budget.hpp"
#include "rcpp/support/random.hpp"

namespace rcpp {

/// Whether it is within the limit with room for rounding, and for guests that roll onto their bores.
[[nodiscard]] inline bool is_safely_kept(const Balance& balance) {
    return balance.worst() <= 0.99 * Balance::limit;
}

/// Orders, places, mirrors and shifts the stacks, to bring the centre of gravity to the middle. No pipe loses
/// its rest.
Balance arrange(Stowage& stowage, const Yard& yard);

/// Puts the heavier of strings that look alike from outside lower, and arranges the stacks. If that is not
/// enough, such strings change places.
Balance balance(Stowage& stowage, const Yard& yard, Budget& budget);

} // namespace rcpp
