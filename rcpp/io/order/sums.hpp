#pragma once

#include "rcpp/io/order/product_rows.hpp"

// What an order's own arithmetic shows. Each test tries both decimal marks.

namespace rcpp::orders {

/// Whether in every row the quantity times the column `each` is the column `all`.
[[nodiscard]] bool multiplies(const Sheet& sheet, std::span<const Row* const> rows, const Column& each,
                              const Column& all);

/// Whether a row of totals has the sum of the role's column, each cell times its quantity if `by_quantity`.
[[nodiscard]] bool has_total(const Sheet& sheet, const SortedRows& rows, Role role, bool by_quantity);

/// "m" or "ft" if a total names that unit for the quantities, or if they are multiplied by a price or a
/// weight per length. Otherwise empty.
[[nodiscard]] std::string unit_shown_by_sums(const Sheet& sheet, const SortedRows& rows);

} // namespace rcpp::orders
