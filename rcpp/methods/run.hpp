#pragma once

#include "rcpp/solve.hpp"
#include "rcpp/support/run_limits.hpp"
#include "rcpp/support/workers.hpp"

namespace rcpp {

struct RunOutcome {
    Result result; ///< Its bound holds even with no plan.
    bool has_plan = false;
};

/// `solve` within these limits, with no checks. The instance must be free of faults, and every ring in demand
/// must have room in a container.
[[nodiscard]] RunOutcome run_search(const Instance& instance, const Options& options, const Workers& workers,
                                    RunLimits& limits);

/// Throws `NoPlan` for a search that has ended with this bound, and no plan.
[[noreturn]] void refuse_for_scarcity(double lower_bound);

} // namespace rcpp
