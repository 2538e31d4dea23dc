#pragma once

#include "rcpp/io/order/csv.hpp"
#include "rcpp/io/order/order_header.hpp"

#include <map>

namespace rcpp {

/// An order's cells, with the header found and its columns known.
struct OrderSheet {
    struct Column {
        std::size_t index = 0;
        Heading heading;
    };

    /// `file` must outlive this. Throws `InputError`.
    OrderSheet(std::string_view bytes, const std::string& file_name);

    [[nodiscard]] bool has(Role role) const { return columns.contains(role); }

    /// Empty if there is no such column.
    [[nodiscard]] std::string_view cell(const CsvRow& row, Role role) const {
        return has(role) ? row[columns.at(role).index] : std::string_view();
    }

    /// Throws an `InputError` that names the cell and shows it.
    [[noreturn]] void fail(const CsvRow& row, std::size_t column, std::string_view cause) const;
    [[noreturn]] void fail(const CsvRow& row, Role role, std::string_view cause) const {
        fail(row, columns.at(role).index, cause);
    }

    const std::string& file;
    std::string encoding;
    char separator = ',';
    CsvRow header;
    std::vector<CsvRow> rows; ///< Below the header.
    std::map<Role, Column> columns;
    std::vector<std::size_t> ignored_columns;

private:
    void find_header(std::string_view text);
    void take_units_row();
    void read_header();
    [[nodiscard]] bool has_swallowed_rows(std::string_view text, std::size_t column) const;
    [[nodiscard]] bool is_identifier(std::size_t column) const;
};

} // namespace rcpp
