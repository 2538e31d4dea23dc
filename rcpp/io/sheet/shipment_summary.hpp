#pragma once

#include "rcpp/solve.hpp"

namespace rcpp {

/// What `ship` prints for a valid plan.
[[nodiscard]] std::string shipment_summary(const Instance& instance, const Plan& plan,
                                           bap::StopReason stopped_by);

/// A line for each layout of a valid plan whose centre of gravity is too far out. Empty unless it is a
/// shipment.
[[nodiscard]] std::string balance_warnings(const Instance& instance, const Plan& plan);

} // namespace rcpp
