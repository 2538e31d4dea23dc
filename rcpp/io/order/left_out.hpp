#pragma once

#include "rcpp/io/order/pipe.hpp"

namespace rcpp::orders {

/// Accounts for the columns that have no role. Asks about one that may hold a wall, a weight, a length or a
/// unit of the quantity which the order otherwise lacks, and notes the rest.
void account_for_columns(Sheet& sheet, std::span<const Entry> entries, std::span<const Pipe> pipes);

} // namespace rcpp::orders
