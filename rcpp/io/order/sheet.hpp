#pragma once

#include "rcpp/io/order/header.hpp"
#include "rcpp/io/order/question.hpp"
#include "rcpp/io/order/words/cell_number.hpp"

#include <map>

namespace rcpp::orders {

/// The table that holds an order, and what is known of its columns. Each step of the reader works on it.
struct Sheet {
    /// The rows below the header.
    [[nodiscard]] std::span<const Row> body() const { return std::span(table.rows).subspan(header.end); }

    [[nodiscard]] bool has(Role role) const { return roles.contains(role); }
    [[nodiscard]] bool has_weights() const {
        return has(Role::weight) || has(Role::weight_per_length) || has(Role::line_weight);
    }
    [[nodiscard]] const Column& operator[](Role role) const { return header.columns[roles.at(role)]; }
    [[nodiscard]] bool is_used(const Column& column) const;

    /// Empty, or nothing, if there is no such column.
    [[nodiscard]] std::string_view cell(const Row& row, Role role) const;
    [[nodiscard]] std::optional<CellNumber> number(const Row& row, Role role) const;

    /// Like `column D "Wall"`.
    [[nodiscard]] static std::string label(const Column& column);

    /// Its letter, or `#3` if that letter is another column's title.
    [[nodiscard]] std::string address(const Column& column) const;

    /// The two arguments that give the column this role.
    [[nodiscard]] std::vector<std::string> flag(Role role, const Column& column,
                                                std::string_view unit = "") const;

    /// The usual last answer.
    [[nodiscard]] Answer leaving_out(const Column& column) const;
    [[nodiscard]] static Answer leaving_out(std::span<const std::size_t> rows);

    // These throw. With no answers, only a change of the file helps.
    [[noreturn]] void ask(std::string_view cause, std::vector<Answer> answers = {}) const;
    [[noreturn]] void ask(const Row& row, std::size_t column, std::string_view cause,
                          std::vector<Answer> answers = {}) const;

    std::string file;
    Flags flags;
    std::string format = {}; ///< For the summary.
    Table table = {};
    Header header = {};
    std::map<Role, std::size_t> roles = {};        ///< The column that is read for each.
    std::map<Role, std::size_t> unit_columns = {}; ///< Those that give a role's unit, row by row.
    bool is_tally = false;                         ///< Each row is one pipe, and no column is the quantity.
    bool is_shipment = false;                      ///< It is read for `ship`.
    std::vector<std::string> notes = {};
};

[[nodiscard]] std::optional<CellNumber> number_at(const Row& row, std::size_t column);

/// Like "row 7" or "rows 7,12-15", shortened if it is long.
[[nodiscard]] std::string rows_text(std::span<const std::size_t> rows);

} // namespace rcpp::orders
