#pragma once

#include "job.hpp"
#include "json.hpp"

namespace rcpp::page {

/// The order's table and what each column was read as. Then either its products and totals, or the doubt
/// that keeps it from being read.
[[nodiscard]] Json reading_json(const Job& job);

/// What a column can be, each with its units.
[[nodiscard]] Json fields_json();

} // namespace rcpp::page
