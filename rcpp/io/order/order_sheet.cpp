#include "rcpp/io/order/order_sheet.hpp"

#include "rcpp/input_error.hpp"
#include "rcpp/io/encoding.hpp"
#include "rcpp/io/escaping.hpp"
#include "rcpp/io/order/cell_number.hpp"
#include "rcpp/io/order/order.hpp"
#include "rcpp/io/text.hpp"
#include "rcpp/model/limits.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace rcpp {
namespace {

constexpr std::size_t most_title_rows = 50;
constexpr std::size_t longest_row = 10'000; ///< As far as a line within a cell is searched for numbers.
constexpr std::size_t most_rows = 3 * limits::types;

bool has_role(const CsvRow& row, Role role) {
    return std::ranges::any_of(row.cells, [&](const std::string& cell) {
        const std::optional<Heading> heading = cell.empty() ? std::nullopt : read_heading(cell);
        return heading && heading->role == role;
    });
}

} // namespace

OrderSheet::OrderSheet(std::string_view bytes, const std::string& file_name) : file(file_name) {
    const Decoded decoded = decode(bytes, file);
    encoding = decoded.encoding;
    find_header(decoded.text);
    CsvTable table = parse_csv(decoded.text, separator, most_rows);
    if (table.is_cut_short)
        throw InputError(
            file,
            fmt::format(
                "the file has too many rows or columns; split the order into parts of at most {} products",
                limits::types));
    if (table.has_open_quote)
        throw InputError(file, table.rows.back().number,
                         "a quote opens in this row and never closes; close it, or remove it");
    std::erase_if(table.rows, [&](const CsvRow& row) {
        return row.number <= header.number || row.cells == header.cells;
    });
    rows = std::move(table.rows);
    take_units_row();
    read_header();
    for (const Role role : {Role::quantity, Role::outer})
        if (!has(role)) // the row of units has changed what its heading says
            throw InputError(
                file, header.number,
                fmt::format(
                    "with the units in the row below, no column is the {}; put the units into the header",
                    name_of(role)));
    for (const CsvRow& row : rows)
        for (std::size_t column = 0; column < row.cells.size(); ++column)
            if (has_swallowed_rows(row[column], column))
                fail(row, column, "a quote opens here and takes in the next rows; close it, or remove it");
}

/// A quote that was left open ends at the next quoted cell. The lines in between still look like products.
bool OrderSheet::has_swallowed_rows(std::string_view text, std::size_t column) const {
    if (text.find('\n') == std::string_view::npos || text.find('"') == std::string_view::npos)
        return false;
    for (const std::string_view line : parts_of(text, '\n')) {
        const std::vector<std::string_view> cells = parts_of(line.substr(0, longest_row), separator);
        const auto is_number = [&](Role role) {
            const std::size_t index = columns.at(role).index;
            return index >= column && index - column < cells.size() &&
                   CellNumber::read(trimmed(cells[index - column]));
        };
        if (is_number(Role::quantity) && is_number(Role::outer))
            return true;
        column = 0;
    }
    return false;
}

void OrderSheet::fail(const CsvRow& row, std::size_t column, std::string_view cause) const {
    throw InputError(
        file, row.number,
        fmt::format("cell {}{}, \"{}\": {}", column_name(column), row.number, printable(row[column]), cause));
}

/// The separator is the one with which some row names both a quantity and an outer diameter.
void OrderSheet::find_header(std::string_view text) {
    std::optional<std::pair<std::size_t, Role>> nearest;
    for (const char each : {'\t', ';', ',', '|'}) {
        for (const CsvRow& row : parse_csv(text, each, most_title_rows).rows) {
            const bool has_quantity = has_role(row, Role::quantity);
            const bool has_outer = has_role(row, Role::outer);
            if (has_quantity && has_outer) {
                separator = each;
                header = row;
                return;
            }
            if ((has_quantity || has_outer) && !nearest)
                nearest = {row.number, has_outer ? Role::quantity : Role::outer};
        }
    }
    constexpr std::string_view example = "name,quantity,outer_diameter,wall,weight";
    if (nearest)
        throw InputError(file, nearest->first,
                         fmt::format("the header has no column for the {}; name the columns like `{}`",
                                     name_of(nearest->second), example));
    throw NoHeader(
        file, 1,
        fmt::format("there is no header; begin with a row that names the columns, like `{}`", example));
}

/// A row under the header that has a unit in place of a number, and no digits, belongs to the header.
void OrderSheet::take_units_row() {
    const auto unit_of = [&](std::size_t column) {
        std::string unit = lowered(rows.front()[column]);
        std::erase_if(
            unit, [](char byte) { return std::string_view("()[]").find(byte) != std::string_view::npos; });
        return unit == "-" ? std::string() : unit;
    };
    bool has_units = false;
    for (std::size_t column = 0; column < header.cells.size() && !rows.empty(); ++column) {
        const std::optional<Heading> heading = read_heading(header[column]);
        if (!heading || heading->role == Role::name)
            continue;
        const std::string unit = unit_of(column);
        if (unit.find_first_of("0123456789") != std::string::npos)
            return;
        has_units = has_units || size_of_unit(unit, Role::outer) || size_of_unit(unit, Role::weight) ||
                    size_of_unit(unit, Role::weight_per_length);
    }
    if (!has_units)
        return;
    for (std::size_t column = 0; column < header.cells.size(); ++column)
        header.cells[column] += unit_of(column).empty() ? "" : " (" + unit_of(column) + ")";
    rows.erase(rows.begin());
}

void OrderSheet::read_header() {
    for (std::size_t index = 0; index < header.cells.size(); ++index) {
        const std::optional<Heading> heading = read_heading(header[index]);
        const bool is_second_name = heading && heading->role == Role::name && has(Role::name);
        if (!heading || is_second_name || is_identifier(index)) {
            if (!header[index].empty())
                ignored_columns.push_back(index);
        } else if (const auto [known, is_new] = columns.try_emplace(heading->role, Column{index, *heading});
                   !is_new) {
            fail(header, index,
                 fmt::format("column {} has the {} already; rename or remove one of them",
                             column_name(known->second.index), name_of(heading->role)));
        }
    }
}

/// A bare "ID" is an inner diameter, unless it is mostly words, or stands beside a fuller name.
bool OrderSheet::is_identifier(std::size_t column) const {
    if (lowered(header[column]) != "id")
        return false;
    const auto is_other_inner = [&](const std::string& cell) {
        const std::optional<Heading> heading = read_heading(cell);
        return heading && heading->role == Role::inner && lowered(cell) != "id";
    };
    const auto is_word = [&](const CsvRow& row) {
        return !row[column].empty() && !CellNumber::read(row[column]);
    };
    if (std::ranges::any_of(header.cells, is_other_inner) ||
        2 * std::ranges::count_if(rows, is_word) >
            std::ranges::count_if(rows, [&](const CsvRow& row) { return !row[column].empty(); }))
        return true;
    const auto counts_up = [&](std::size_t row) {
        const auto before = CellNumber::read(rows[row - 1][column]);
        const auto number = CellNumber::read(rows[row][column]);
        return before && number && number->value() == before->value() + 1;
    };
    // Positions like 10, 20, 30 and article numbers lead the row. A diameter there has the other one beside
    // it.
    const std::optional<Heading> next = read_heading(header[column + 1]);
    const bool leads =
        column == 0 && !(next && next->role == Role::outer) &&
        std::ranges::all_of(rows, [&](const CsvRow& row) {
            return is_word(row) || row[column].find_first_not_of("0123456789") == std::string_view::npos;
        });
    if (leads ||
        (rows.size() > 1 && counts_up(1) && (rows.size() == 2 || rows[2][column].empty() || counts_up(2))))
        fail(header, column,
             R"(this may be the inner diameter or a running number; name it "inner diameter" or "no")");
    return false;
}

} // namespace rcpp
