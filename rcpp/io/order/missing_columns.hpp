#pragma once

#include "rcpp/io/order/sheet.hpp"

namespace rcpp::orders {

/// Where no header names something in known words alone, takes the one column that names it with an unknown
/// word beside.
void presume_missing_roles(Sheet& sheet, std::span<const Row* const> rows);

/// Where no header names the quantity or the diameter, looks for them in another form: a tally, bundles, a
/// weight, a description. Otherwise asks. `rows` is a sample of the body.
void find_missing_columns(Sheet& sheet, std::span<const Row* const> rows);

} // namespace rcpp::orders
