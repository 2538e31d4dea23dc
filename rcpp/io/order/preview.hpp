#pragma once

#include "rcpp/io/order/tables/table.hpp"
#include "rcpp/io/order/words/role.hpp"

namespace rcpp::orders {

/// What a column is read as.
struct Meaning {
    Role role = Role::ignore;
    std::string name; ///< Like "outer diameter as a radius".
    std::string unit; ///< Empty if it has none, or if that is still open. "mm or in" if its cells differ.
};

/// An order's cells and the meanings of its columns, as far as the reader has got.
struct Preview {
    struct Column {
        std::string address;            ///< What `--column` calls it.
        std::optional<Meaning> meaning; ///< Nothing if it is not read.
    };

    Table table;                  ///< Empty if the file could not be opened.
    std::size_t header_first = 0; ///< An index into the table's rows.
    std::size_t header_end = 0;   ///< Past the header's last row.
    std::vector<Column> columns;
    std::vector<std::size_t> product_rows = {}; ///< By their numbers. Empty while a question is open.
};

} // namespace rcpp::orders
