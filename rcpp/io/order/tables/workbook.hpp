#pragma once

#include "rcpp/io/order/tables/table.hpp"

namespace rcpp::orders {

class Archive;

[[nodiscard]] bool is_workbook(std::string_view bytes);

/// liborcus would do both formats, but its version 0.17 loses the cells of a sheet with inline strings.
/// The sheets of an `.xlsx` or `.ods` file. Throws `InputError`, which names `file`.
[[nodiscard]] std::vector<Table> read_workbook(std::string_view bytes, const std::string& file);

// The two formats, and what they share.
[[nodiscard]] std::vector<Table> read_xlsx(Archive& archive);
[[nodiscard]] std::vector<Table> read_ods(Archive& archive);

/// A number as the workbook stores it, with the unit that its format shows beside it, if any.
[[nodiscard]] Cell number_cell(std::string_view stored, std::string_view shown_unit);

/// A spreadsheet program turns what was typed as 1/2 or 6.6 into a date, whose number means nothing.
[[nodiscard]] Cell date_cell();

/// A program that wrote a formula need not have computed it.
[[nodiscard]] Cell formula_cell();

} // namespace rcpp::orders
