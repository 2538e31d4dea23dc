#include "rcpp/io/order/tables/workbook.hpp"

#include "rcpp/input_error.hpp"
#include "rcpp/io/numbers.hpp"
#include "rcpp/io/order/tables/archive.hpp"
#include "rcpp/io/order/words/units.hpp"

#include <fmt/format.h>

namespace rcpp::orders {
namespace {

constexpr std::string_view compound_file_mark = "\xd0\xcf\x11\xe0";

} // namespace

bool is_workbook(std::string_view bytes) {
    return bytes.starts_with("PK\x03\x04") || bytes.starts_with(compound_file_mark);
}

std::vector<Table> read_workbook(std::string_view bytes, const std::string& file) {
    if (bytes.starts_with(compound_file_mark))
        throw InputError(file, "this is an old .xls workbook, or one with a password; open it in your "
                               "spreadsheet program and save it as CSV, .xlsx or .ods");
    Archive archive(bytes, file);
    return archive.has("content.xml") ? read_ods(archive) : read_xlsx(archive);
}

Cell number_cell(std::string_view stored, std::string_view shown_unit) {
    const std::optional<double> value = parse_number<double>(stored);
    if (!value)
        return {std::string(stored)};
    if (meanings_of(shown_unit).has_any({Word::ratio, Word::schedule, Word::pressure}))
        return {fmt::format("{} {:.15g}", shown_unit, *value)};
    const std::string unit = read_unit(shown_unit).value_or("");
    return {fmt::format("{:.15g} {}", *value, unit), true}; // spreadsheet programs keep 15 digits
}

Cell date_cell() {
    return {"(a date)"};
}

Cell formula_cell() {
    return {"(a formula with no result)"};
}

} // namespace rcpp::orders
