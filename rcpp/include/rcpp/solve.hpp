#pragma once

#include "rcpp/explanation.hpp"
#include "rcpp/instance.hpp"
#include "rcpp/options.hpp"
#include "rcpp/plan.hpp"

#include <stdexcept>

namespace rcpp {

struct Result {
    Plan plan; ///< Has passed the geometric check.
    bap::StopReason stopped_by = bap::StopReason::exhausted;
    bap::Progress statistics;
    std::optional<Explanation> explanation = {}; ///< If the optimistic master was solved.
    std::vector<Milestone> history = {};
};

/// The instance is well formed, but a ring in demand fits no container, or too few are available, or
/// no plan for the available ones was found within the limits.
class NoPlan : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Packs the rings into containers of as little cost as it can, and proves a lower bound. However tight the
/// limits are, it returns a plan, unless containers are scarce. Throws `std::invalid_argument` for a faulty
/// instance or options, and `NoPlan`.
[[nodiscard]] Result solve(const Instance& instance, const Options& options = {});

} // namespace rcpp
