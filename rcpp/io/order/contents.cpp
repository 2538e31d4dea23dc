#include "rcpp/io/order/contents.hpp"

#include "rcpp/io/order/words/size_text.hpp"
#include "rcpp/io/order/words/units.hpp"

#include <algorithm>
#include <cmath>

namespace rcpp::orders {
namespace {

constexpr std::size_t most_sampled_rows = 200;

} // namespace

Contents::Contents(std::span<const Row* const> rows, std::size_t column) {
    for (const Row* row : rows.first(std::min(rows.size(), most_sampled_rows))) {
        const std::string_view text = (*row)[column];
        if (text.empty() || text == "-" || text == "\"") // a ditto mark
            continue;
        ++filled;
        if (meanings_of(text).has(Word::currency))
            continue;
        if (const std::optional<CellNumber> number = number_at(*row, column);
            number && (number->unit().empty() || read_unit(number->unit()))) {
            values.push_back(number->value());
            units.insert(number->unit());
        } else if (const std::optional<std::string> unit = read_unit(text);
                   unit && meanings_of(text) != Words{Word::times}) {
            ++unit_cells;
            units.insert(*unit);
        } else if (!factors_of(text, true).empty() || read_description(text).numbers.contains(Role::outer)) {
            ++sizes;
        }
    }
    units.erase("");
}

bool Contents::is_running_number() const {
    if (values.empty() || !units.empty())
        return false;
    const double step = values.size() > 1 ? values[1] - values[0] : values[0];
    const auto breaks_step = [&](double before, double value) { return value - before != step; };
    return (step == 1 || (step == 10 && values[0] == 10 && values.size() > 1)) && is_whole() &&
           std::ranges::adjacent_find(values, breaks_step) == values.end();
}

bool Contents::is_code() const {
    constexpr double least_code = 10'000;
    return values.size() > 1 && std::ranges::min(values) >= least_code;
}

bool Contents::is_whole() const {
    return std::ranges::all_of(values, [](double value) { return value == std::floor(value); });
}

std::vector<const Row*> rows_with_numbers(const Sheet& sheet) {
    std::vector<const Row*> rows;
    for (const Row& row : sheet.body()) {
        if (rows.size() == most_sampled_rows)
            break;
        const auto is_number = [](const Cell& cell) { return CellNumber::read(cell.text).has_value(); };
        if (!sheet.flags.ignored_rows.contains(row.number) && std::ranges::any_of(row.cells, is_number))
            rows.push_back(&row);
    }
    return rows;
}

} // namespace rcpp::orders
