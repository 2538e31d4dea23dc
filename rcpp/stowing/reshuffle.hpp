#pragma once

#include "rcpp/stowing/stow.hpp"

namespace rcpp {

/// A local search for the balance of a tight load, until that is kept or the budget is spent. Nests change
/// places with others of another size, or move to other stacks, and the stacks are packed again and settled.
void reshuffle(Stowed& stowed, const Yard& yard, Budget& budget);

} // namespace rcpp
