#include "rcpp/io/order/tables/table.hpp"

#include "rcpp/input_error.hpp"
#include "rcpp/io/text.hpp"

#include <fmt/format.h>

namespace rcpp::orders {
namespace {

constexpr std::size_t most_cells = 3'000'000;
constexpr std::size_t most_text_bytes = 64U << 20U;

} // namespace

bool CellStore::put(Row& row, std::size_t column, Cell cell) {
    cell.text = std::string(trimmed(cell.text));
    if (cell.text.empty() || is_full_)
        return !is_full_;
    rows_ += row.cells.empty() ? 1 : 0;
    cells_ += column < row.cells.size() ? 1 : column + 1 - row.cells.size();
    bytes_ += cell.text.size();
    is_full_ = column >= most_columns || rows_ > most_rows || cells_ > most_cells || bytes_ > most_text_bytes;
    if (is_full_)
        return false;
    row.cells.resize(std::max(row.cells.size(), column + 1));
    row.cells[column] = std::move(cell);
    return true;
}

void CellStore::copy_down(Table& table, std::size_t first, std::size_t column, std::size_t last_number) {
    if (table.rows[first][column].empty())
        return;
    Cell copy = table.rows[first].cells[column];
    copy.is_copied = true;
    for (std::size_t index = first + 1; index < table.rows.size() && table.rows[index].number <= last_number;
         ++index)
        if (!put(table.rows[index], column, copy))
            return;
}

void CellStore::require_room(const std::string& file) const {
    if (is_full_)
        throw InputError(file,
                         fmt::format("the file has too many rows or columns; the limits are {} rows, {} "
                                     "columns and {} cells, so split the order",
                                     most_rows, most_columns, most_cells));
}

std::string column_name(std::size_t column) {
    return (column < 26 ? "" : column_name(column / 26 - 1)) + static_cast<char>('A' + column % 26);
}

std::size_t column_index(std::string_view name) {
    std::size_t number = 0;
    for (const char letter : lowered(name)) {
        if (letter < 'a' || letter > 'z' || number > most_columns)
            return most_columns;
        number = 26 * number + static_cast<std::size_t>(letter - 'a' + 1);
    }
    return number == 0 ? most_columns : number - 1;
}

} // namespace rcpp::orders
