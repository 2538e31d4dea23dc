#pragma once

#include "rcpp/plan.hpp"

namespace rcpp {

/// The foreman's sheet of a valid shipment: one HTML file that needs nothing else, and runs no script.
[[nodiscard]] std::string sheet_html(const Instance& instance, const Plan& plan);

} // namespace rcpp
