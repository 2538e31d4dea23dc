#pragma once

#include "rcpp/plan.hpp"

#include <span>

namespace rcpp {

/// How the order was read, as a section of a sheet.
[[nodiscard]] std::string reading_section(const OrderReading& order);

/// The loading sheet of a valid plan: one HTML file that needs nothing else, and runs no script.
[[nodiscard]] std::string report_html(const Instance& instance, const Plan& plan,
                                      std::span<const Milestone> history);

} // namespace rcpp
