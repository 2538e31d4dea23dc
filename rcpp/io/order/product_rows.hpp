#pragma once

#include "rcpp/io/order/order_sheet.hpp"

#include <span>

namespace rcpp {

/// Not a note, and not a row of totals, given the products `above` it. A faulty product counts as one, so
/// that it is refused and not lost. Throws `InputError` in doubt.
[[nodiscard]] bool is_product(const OrderSheet& sheet, const CsvRow& row,
                              std::span<const CsvRow* const> above);

} // namespace rcpp
