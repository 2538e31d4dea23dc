#include "rcpp/io/order/sums.hpp"

#include <algorithm>
#include <cmath>

namespace rcpp::orders {
namespace {

constexpr std::string_view both_marks = ".,";

bool is_rounded(double exact, double shown) {
    constexpr double rounding = 0.003;
    return exact > 0 && std::abs(exact - shown) <= rounding * exact;
}

std::string length_unit_among(Words words) {
    return words.has(Word::m) ? "m" : words.has(Word::ft) ? "ft" : "";
}

} // namespace

bool multiplies(const Sheet& sheet, std::span<const Row* const> rows, const Column& each, const Column& all) {
    return &each != &all && std::ranges::all_of(rows, [&](const Row* row) {
        const std::optional<CellNumber> count = sheet.number(*row, Role::quantity);
        const std::optional<CellNumber> rate = number_at(*row, each.index);
        const std::optional<CellNumber> sum = number_at(*row, all.index);
        return count && rate && sum && std::ranges::any_of(both_marks, [&](char mark) {
                   return is_rounded(count->value(mark) * rate->value(mark), sum->value(mark));
               });
    });
}

bool has_total(const Sheet& sheet, const SortedRows& rows, Role role, bool by_quantity) {
    if (rows.totals.empty() || !sheet.has(role) || !sheet.has(Role::quantity))
        return false;
    for (const char mark : both_marks) {
        double sum = 0;
        for (const Row* row : rows.products)
            sum += sheet.number(*row, role).value_or(CellNumber()).value(mark) *
                   (by_quantity ? sheet.number(*row, Role::quantity).value_or(CellNumber()).value(mark) : 1);
        for (const Row* row : rows.totals)
            for (std::size_t column = 0; column < row->cells.size(); ++column)
                if (const std::optional<CellNumber> total = number_at(*row, column);
                    total && is_rounded(sum, total->value(mark)) &&
                    (column != sheet.roles.at(Role::quantity) || role == Role::quantity || by_quantity))
                    return true;
    }
    return false;
}

std::string unit_shown_by_sums(const Sheet& sheet, const SortedRows& rows) {
    constexpr std::size_t most_tried_columns = 40;
    for (const Row* row : rows.totals) {
        std::string label;
        for (const Cell& cell : row->cells)
            label += CellNumber::read(cell.text) ? "" : cell.text + ' ';
        std::string unit =
            length_unit_among(meanings_of(label) | meanings_of(sheet.cell(*row, Role::quantity)));
        if (!unit.empty() && has_total(sheet, {rows.products, {row}, {}}, Role::quantity, false))
            return unit;
        if (!unit.empty())
            break;
    }
    if (has_total(sheet, rows, Role::weight_per_length, true))
        return sheet[Role::weight_per_length].heading.unit.ends_with("ft") ? "ft" : "m";
    const std::span columns =
        std::span(sheet.header.columns).first(std::min(sheet.header.columns.size(), most_tried_columns));
    const auto is_one = [&](const Row* row) {
        return sheet.number(*row, Role::quantity).value_or(CellNumber()).value() == 1;
    };
    if (std::ranges::all_of(rows.products, is_one))
        return "";
    for (const Column& rate : columns) {
        const Words words = rate.heading.words;
        if (!length_unit_among(words).empty() &&
            (words.has_any({Word::price, Word::currency}) || rate.heading.role == Role::weight_per_length))
            for (const Column& sum : columns)
                if ((!sheet.is_used(sum) || sum.heading.role == Role::line_weight ||
                     sum.heading.role == Role::value) &&
                    multiplies(sheet, rows.products, rate, sum))
                    return length_unit_among(words);
    }
    return "";
}

} // namespace rcpp::orders
