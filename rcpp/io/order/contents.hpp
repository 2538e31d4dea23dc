#pragma once

#include "rcpp/io/order/sheet.hpp"

#include <set>

namespace rcpp::orders {

/// What the cells of a column look like, in a sample of rows.
struct Contents {
    Contents(std::span<const Row* const> rows, std::size_t column);

    [[nodiscard]] bool is_numeric() const { return 2 * values.size() > filled; }

    /// Numbers, and sizes like `110x6.6`.
    [[nodiscard]] bool has_sizes() const { return 2 * (values.size() + sizes) > filled; }

    /// Cells like "m" and "pcs".
    [[nodiscard]] bool has_units() const { return 2 * unit_cells > filled; }

    /// 1, 2, 3 or 10, 20, 30.
    [[nodiscard]] bool is_running_number() const;

    /// Numbers as large as an article's or a heat's.
    [[nodiscard]] bool is_code() const;

    [[nodiscard]] bool is_whole() const;

    std::size_t filled = 0;
    std::size_t sizes = 0;
    std::size_t unit_cells = 0;
    std::vector<double> values;
    std::set<std::string> units; ///< Alone in a cell, or beside a number.
};

/// The first rows of the body that have a number, for `Contents`.
[[nodiscard]] std::vector<const Row*> rows_with_numbers(const Sheet& sheet);

} // namespace rcpp::orders
