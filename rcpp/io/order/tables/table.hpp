#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace rcpp::orders {

inline constexpr std::size_t most_rows = 100'000;
inline constexpr std::size_t most_columns = 1000;

struct Cell {
    std::string text;       ///< Trimmed.
    bool is_exact = false;  ///< A workbook's number, so its point is a decimal point.
    bool is_copied = false; ///< From a cell above, with which it is merged.
};

/// A row that is not empty.
struct Row {
    std::size_t number = 0;       ///< From 1, as a spreadsheet counts.
    std::vector<Cell> cells = {}; ///< Up to the last one that is not empty.
    std::size_t width = 0;        ///< With the empty cells at its end.
    bool is_hidden = false;

    /// A quoted cell of a text file that spans lines, and has as many separators as a whole row.
    struct SwollenCell {
        std::size_t column = 0;
        bool has_lone_quote = false; ///< Its opening quote could be a whole cell: a ditto mark.
    };
    std::optional<SwollenCell> swollen_cell = {};

    [[nodiscard]] std::string_view operator[](std::size_t column) const {
        return column < cells.size() ? std::string_view(cells[column].text) : std::string_view();
    }
};

/// A text file, or one sheet of a workbook.
struct Table {
    std::string name = {};      ///< Of a sheet.
    std::vector<Row> rows = {}; ///< By rising number.
    char separator = 0;         ///< Of a text file.
    bool is_hidden = false;
};

/// The bytes of a file, or a table that a program has made.
using Content = std::variant<std::string_view, Table>;

/// Fills the tables of one file, and keeps a small file from filling the memory.
class CellStore {
public:
    /// Returns false, from then on, if the file has too many rows, columns or cells. Empty text is no cell.
    bool put(Row& row, std::size_t column, Cell cell);

    /// Gives the cells below a merged one its text. `first` is the index of the row that has it.
    void copy_down(Table& table, std::size_t first, std::size_t column, std::size_t last_number);

    /// Throws an `InputError` if some cell found no room.
    void require_room(const std::string& file) const;

private:
    std::size_t rows_ = 0;
    std::size_t cells_ = 0;
    std::size_t bytes_ = 0;
    bool is_full_ = false;
};

/// A, B, …, Z, AA.
[[nodiscard]] std::string column_name(std::size_t column);

/// Of such a name, in either case. `most_columns` or more for any other text.
[[nodiscard]] std::size_t column_index(std::string_view name);

} // namespace rcpp::orders
