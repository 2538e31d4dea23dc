#include "rcpp/io/order/sheet.hpp"

#include "rcpp/io/escaping.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace rcpp::orders {

bool Sheet::is_used(const Column& column) const {
    const auto is_it = [&](const auto& role) { return role.second == column.index; };
    return std::ranges::any_of(roles, is_it) || std::ranges::any_of(unit_columns, is_it);
}

std::string_view Sheet::cell(const Row& row, Role role) const {
    return has(role) ? row[roles.at(role)] : std::string_view();
}

std::optional<CellNumber> Sheet::number(const Row& row, Role role) const {
    return has(role) ? number_at(row, roles.at(role)) : std::nullopt;
}

std::string Sheet::label(const Column& column) {
    return "column " + column_name(column.index) +
           (column.title.empty() ? "" : " \"" + printable(column.title) + '"');
}

std::string Sheet::address(const Column& column) const {
    const std::string name = column_name(column.index);
    const std::vector<std::size_t> titled = columns_titled(table, header, name);
    return titled.empty() || titled == std::vector{column.index} ? name
                                                                 : fmt::format("#{}", column.index + 1);
}

std::vector<std::string> Sheet::flag(Role role, const Column& column, std::string_view unit) const {
    return {"--column",
            fmt::format("{}={}{}{}", field_of(role), address(column), unit.empty() ? "" : ":", unit)};
}

Answer Sheet::leaving_out(const Column& column) const {
    return {"to leave out " + label(column), flag(Role::ignore, column)};
}

Answer Sheet::leaving_out(std::span<const std::size_t> rows) {
    return {"to leave out " + rows_text(rows), {"--ignore-row", row_list(rows)}};
}

void Sheet::ask(std::string_view cause, std::vector<Answer> answers) const {
    // It is about the column that it names first, if it names any.
    std::optional<std::size_t> about;
    std::size_t earliest = std::string_view::npos;
    for (const Column& column : header.columns)
        if (const std::size_t place = cause.find(label(column)); place < earliest) {
            about = column.index;
            earliest = place;
        }
    throw Question(file, table.rows[header.first].number, cause, std::move(answers), about);
}

void Sheet::ask(const Row& row, std::size_t column, std::string_view cause,
                std::vector<Answer> answers) const {
    throw Question(
        file, row.number,
        fmt::format("cell {}{}, \"{}\": {}", column_name(column), row.number, printable(row[column]), cause),
        std::move(answers), column);
}

std::optional<CellNumber> number_at(const Row& row, std::size_t column) {
    return column < row.cells.size() ? CellNumber::read(row[column], row.cells[column].is_exact)
                                     : std::nullopt;
}

std::string rows_text(std::span<const std::size_t> rows) {
    constexpr std::size_t longest_list = 200;
    std::string list = row_list(rows);
    if (list.size() > longest_list)
        list =
            list.substr(0, list.rfind(',', longest_list)) + fmt::format(" and more, {} in all", rows.size());
    return (rows.size() == 1 ? "row " : "rows ") + list;
}

} // namespace rcpp::orders
