#pragma once

#include "rcpp/io/order/flags.hpp"
#include "rcpp/io/order/tables/table.hpp"
#include "rcpp/io/order/words/heading.hpp"

namespace rcpp::orders {

inline constexpr std::size_t most_title_rows = 50;

struct Column {
    std::size_t index = 0;
    std::string title = {}; ///< The texts of its header's rows, joined.
    Heading heading = {};
    bool is_presumed = false; ///< Read in spite of an unknown word, so its figures have to bear that out.
    bool is_flagged = false;  ///< By `--column`, which has then set the heading's role and unit.
};

/// The one to three rows that name the columns.
struct Header {
    std::size_t first = 0; ///< An index into the table's rows.
    std::size_t end = 0;   ///< Past its last row. It is `first` in a file that has no header.
    std::vector<Column> columns = {};
    bool is_complete = false; ///< It names a quantity and a diameter.
    int score = 0;            ///< Grows with the columns that it names.
};

/// The first complete header that has numbers below it, or else the best one. Nothing if no row looks like
/// one.
[[nodiscard]] std::optional<Header> find_header(const Table& table, std::span<const ColumnFlag> flags);

/// Whether this row alone would be a complete header.
[[nodiscard]] bool names_columns(const Row& row);

/// The columns with this text, as their title or in one row of it.
[[nodiscard]] std::vector<std::size_t> columns_titled(const Table& table, const Header& header,
                                                      std::string_view text);

} // namespace rcpp::orders
