#pragma once

#include "rcpp/solve.hpp"
#include "rcpp/support/run_limits.hpp"
#include "rcpp/support/workers.hpp"

namespace rcpp {

/// `ship` within these limits, with no checks: docs/shipping-method.md has the steps. The instance must be a
/// shipment that is free of faults, and a container must take every pipe in demand. Throws `NoPlan`.
[[nodiscard]] Result plan_shipment(const Instance& instance, const Options& options, const Workers& workers,
                                   RunLimits& limits);

} // namespace rcpp
