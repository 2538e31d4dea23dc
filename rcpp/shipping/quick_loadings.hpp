#pragma once

#include "rcpp/shipping/consignment.hpp"
#include "rcpp/shipping/depot.hpp"
#include "rcpp/support/workers.hpp"

// Loadings that take no master.

namespace rcpp {

/// Settles the draft if it may be cheaper than the best, and drops its loose pipes wherever there is room.
/// That is finished whatever the budget, so that even a run with no time has a plan. About `effort` may go
/// into keeping short strings in their stacks.
void offer_settled(const Draft& draft, const Depot& depot, Consignment& best, double effort, Budget& budget);

/// Even shares in fewer or cheaper containers than the best has, each stowed with this `effort`.
void offer_even_fleets(const Yard& yard, Consignment& best, double effort, const Workers& workers,
                       Budget& budget);

/// Empties the emptiest container into the others, or moves loads into cheaper containers, while that
/// succeeds.
void offer_without_a_container(const Yard& yard, Consignment& best, const Workers& workers, Budget& budget);

} // namespace rcpp
