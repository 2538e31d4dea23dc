#pragma once

#include "rcpp/io/order/sheet.hpp"

namespace rcpp::orders {

/// The rows of an order, by what they are.
struct SortedRows {
    std::vector<const Row*> products;
    std::vector<const Row*> totals;
    std::vector<const Row*> texts; ///< Titles above the header, and remarks below it.
};

/// A faulty product counts as one, so that it is refused and not lost. Asks in doubt, and notes what it
/// leaves out.
[[nodiscard]] SortedRows sort_rows(Sheet& sheet);

} // namespace rcpp::orders
