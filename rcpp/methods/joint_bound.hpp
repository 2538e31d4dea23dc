#pragma once

#include "rcpp/methods/incumbent.hpp"
#include "rcpp/methods/workspace.hpp"

namespace rcpp {

/// The bound by weight and room together. `geometry` is a certificate of one leaf, which says how much room
/// each ring needs. Column generation finds the prices, with loads that obey both limits as its columns.
void offer_joint_bound(const Workspace& space, Incumbent& best, Certificate geometry, RunLimits& limits);

} // namespace rcpp
