#pragma once

#include "rcpp/stowing/stow.hpp"

namespace rcpp {

/// A local search for the balance of a tight load, until that is kept, the search stalls or the budget is
/// spent. Guests move to other hosts, and nests change places or stacks, which are then packed again and
/// settled.
void reshuffle(Stowed& stowed, const Yard& yard, Budget& budget);

} // namespace rcpp
