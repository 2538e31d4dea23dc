#pragma once

#include "bap/solve.hpp"
#include "rcpp/check.hpp"
#include "rcpp/explanation.hpp"
#include "rcpp/load.hpp"

#include <span>
#include <string>

namespace rcpp {

/// The first lines of a summary: what was read, and the rules.
[[nodiscard]] std::string instance_text(const Instance& instance);

/// The lines on the containers, the cost, the bound and the status.
[[nodiscard]] std::string outcome_text(const Plan& plan, bap::StopReason stopped_by);

/// The result for a person to read. It holds no timings, so equal plans give equal text.
[[nodiscard]] std::string summary(const Instance& instance, const Plan& plan, bap::StopReason stopped_by);

[[nodiscard]] std::string load_summary(const Instance& instance, const Load& load,
                                       bap::StopReason stopped_by);

/// What `check` says about a plan without faults.
[[nodiscard]] std::string check_summary(const Plan& plan, const BoundCheck& bound);

[[nodiscard]] std::string explanation_text(const std::optional<Explanation>& explanation, const Plan& plan,
                                           std::span<const RingType> types);

} // namespace rcpp
