#include "rcpp/io/order/product_rows.hpp"

#include "rcpp/io/order/cell_number.hpp"
#include "rcpp/io/text.hpp"

#include <algorithm>
#include <cmath>

namespace rcpp {
namespace {

/// What follows the word for a total that the cell begins with. Nothing for "Sump pipe" or "Summer".
std::optional<std::string> after_total(std::string_view cell) {
    constexpr std::size_t longest_label = 40;
    const std::string text = lowered(cell.substr(0, longest_label));
    for (const std::string_view word :
         {"total", "totals", "grand total", "subtotal", "sub-total", "sub total", "sum", "summe",
          "zwischensumme", "gesamt", "gesamtsumme", "gesamtmenge", "gesamtgewicht"})
        if (text == word || (text.starts_with(word) &&
                             std::string_view(" :.(\n").find(text[word.size()]) != std::string_view::npos))
            return text.substr(std::min(text.find_first_not_of(" :.", word.size()), text.size()));
    return std::nullopt;
}

bool has_number(const OrderSheet& sheet, const CsvRow& row, Role role) {
    return CellNumber::read(sheet.cell(row, role)).has_value();
}

/// Whether the row's number is the sum of the last products', from any one of them on.
bool is_sum(const OrderSheet& sheet, const CsvRow& row, std::span<const CsvRow* const> above,
            Role role = Role::quantity) {
    constexpr double rounding = 1e-6;
    const auto amount = [&](const CsvRow& each) {
        return CellNumber::read(sheet.cell(each, role)).value_or(CellNumber()).value(true);
    };
    double left = amount(row);
    for (std::size_t index = above.size(); index-- > 0 && left > rounding;)
        left -= amount(*above[index]);
    return !above.empty() && std::abs(left) <= rounding;
}

/// In a row that has a name, only the name can make it one of totals: the other words are remarks.
std::optional<std::string> total_label(const OrderSheet& sheet, const CsvRow& row) {
    if (const std::string_view name = sheet.cell(row, Role::name); !name.empty())
        return after_total(name);
    for (const std::string& cell : row.cells)
        if (auto rest = after_total(cell))
            return rest;
    return std::nullopt;
}

} // namespace

bool is_product(const OrderSheet& sheet, const CsvRow& row, std::span<const CsvRow* const> above) {
    const bool has_quantity = has_number(sheet, row, Role::quantity);
    const bool has_size = has_number(sheet, row, Role::outer);
    if (const std::optional<std::string> rest = total_label(sheet, row)) {
        if (!has_quantity || !has_size)
            return false;
        if (is_sum(sheet, row, above) != rest->empty())
            sheet.fail(row, Role::quantity, "this row may be a product or a total; rename it, or remove it");
        return !rest->empty();
    }
    if (has_size && sheet.has(Role::name) && sheet.cell(row, Role::name).empty() && above.size() > 1 &&
        &row == &sheet.rows.back() && is_sum(sheet, row, above) && is_sum(sheet, row, above, Role::outer) &&
        sheet.cell(row, Role::outer) != sheet.cell(*above.back(), Role::outer))
        sheet.fail(row, Role::quantity, "this row may be a product or a total; give it a name, or remove it");
    if (has_size || has_number(sheet, row, Role::wall) || has_number(sheet, row, Role::inner))
        return true;
    if (!has_quantity)
        return !sheet.cell(row, Role::quantity).empty() && !sheet.cell(row, Role::outer).empty();
    // A sum with no word beside it has to stand below all products.
    return !sheet.cell(row, Role::name).empty() || !sheet.cell(row, Role::outer).empty() ||
           std::any_of(sheet.rows.rbegin(), sheet.rows.rend(),
                       [&](const CsvRow& later) {
                           return later.number > row.number && has_number(sheet, later, Role::outer);
                       }) ||
           !is_sum(sheet, row, above);
}

} // namespace rcpp
