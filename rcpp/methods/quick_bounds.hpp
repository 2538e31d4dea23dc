#pragma once

#include "rcpp/methods/incumbent.hpp"
#include "rcpp/methods/workspace.hpp"

// Bounds that need no master.

namespace rcpp {

/// The bound by area, and under a payload those by weight.
void offer_area_and_weight_bounds(const Workspace& space, Incumbent& best, RunLimits& limits);

/// The bound of the user's plan, if it is better and can be confirmed within half of the limits.
void offer_bound_of(const Plan& start, const Workspace& space, Incumbent& best, RunLimits& limits);

/// Prices a ring by its wall's area, by its disc's, or by its being the largest, and knows the counting rules
/// alone.
void offer_counting_bounds(Workspace& space, Incumbent& best, RunLimits& limits);

} // namespace rcpp
