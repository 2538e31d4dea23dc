#pragma once

#include "rcpp/stowing/yard.hpp"
#include "rcpp/support/run_limits.hpp"
#include "rcpp/support/workers.hpp"

namespace rcpp {

/// Makes a loading fit for the yard, with no container more: balanced, evenly shared and simple, as far as
/// the limits allow. Its stacks are arranged in any case. `is_even` says that even shares have been tried.
[[nodiscard]] std::vector<Stowage> finished(std::vector<Stowage> stowages, bool is_even, const Yard& yard,
                                            const Workers& workers, RunLimits& limits);

} // namespace rcpp
