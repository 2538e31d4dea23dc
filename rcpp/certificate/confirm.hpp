#pragma once

#include "rcpp/check.hpp"
#include "rcpp/support/workers.hpp"

namespace rcpp {

/// `confirm_bound`, for an instance that is free of faults. It links without any master, pricer or LP, and a
/// test holds it to that.
[[nodiscard]] BoundCheck confirm(const Plan& plan, const Instance& instance, const Workers& workers,
                                 Budget& budget);

} // namespace rcpp
