#pragma once

#include "rcpp/stowing/yard.hpp"
#include "rcpp/support/budget.hpp"

namespace rcpp {

/// Drops `loose` pipes into the holes, the gaps and the free length of containers that are at rest, the
/// emptiest first. Takes them off `loose`, and returns whether none is left. It stops at the budget.
bool top_up(std::vector<Stowage>& stowages, Counts& loose, const Yard& yard, Budget& budget);

/// The same in further containers, for as long as any are available. It heeds no limit.
bool add_containers(std::vector<Stowage>& stowages, Counts& loose, const Yard& yard, Budget& budget);

} // namespace rcpp
