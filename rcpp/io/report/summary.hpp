#pragma once

#include "bap/solve.hpp"
#include "rcpp/check.hpp"
#include "rcpp/explanation.hpp"
#include "rcpp/load.hpp"

#include <span>
#include <string>

namespace rcpp {

/// The result for a person to read. It holds no timings, so equal plans give equal text.
/// `reading` says how an order was understood.
[[nodiscard]] std::string summary(const Instance& instance, std::span<const std::string> reading,
                                  const Plan& plan, bap::StopReason stopped_by);

[[nodiscard]] std::string load_summary(const Instance& instance, std::span<const std::string> reading,
                                       const Load& load, bap::StopReason stopped_by);

/// What `check` says about a plan without faults.
[[nodiscard]] std::string check_summary(const Plan& plan, const BoundCheck& bound);

[[nodiscard]] std::string explanation_text(const std::optional<Explanation>& explanation, const Plan& plan);

} // namespace rcpp
