#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace rcpp {

/// A row that is not empty.
struct CsvRow {
    std::size_t number = 0;         ///< From 1, as a spreadsheet counts.
    std::vector<std::string> cells; ///< Trimmed, and up to the last one that is not empty.
    std::size_t width = 0;          ///< With the empty cells at its end.

    [[nodiscard]] std::string_view operator[](std::size_t column) const {
        return column < cells.size() ? std::string_view(cells[column]) : std::string_view();
    }
};

struct CsvTable {
    std::vector<CsvRow> rows;
    bool is_cut_short = false;   ///< It has more rows or columns than were asked for.
    bool has_open_quote = false; ///< The last row never ends.
};

[[nodiscard]] CsvTable parse_csv(std::string_view text, char separator, std::size_t most_rows);

/// A, B, …, Z, AA.
[[nodiscard]] std::string column_name(std::size_t column);

} // namespace rcpp
