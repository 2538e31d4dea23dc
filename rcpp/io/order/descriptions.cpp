#include "rcpp/io/order/descriptions.hpp"

#include "rcpp/io/order/steel_pipes.hpp"
#include "rcpp/io/order/words/units.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace rcpp::orders {
namespace {

constexpr std::size_t most_described_columns = 12;
constexpr std::size_t longest_bare_title = 3; ///< In words.

bool is_steel_size(const Figure& outer) {
    const double value = outer.number.value();
    return steel_pipe_of_nps(value) != nullptr || steel_pipe_of_outer(value) != nullptr ||
           steel_pipe_of_outer(value * 25.4) != nullptr || outer.unit == "dn";
}

/// Returns whether the description had one.
bool take_wall(const Description& description, std::size_t column, Entry& entry) {
    const std::map<Role, CellNumber>& numbers = description.numbers;
    if (entry.tells_of_bore() || !entry.has(Role::outer) || entry.words.has(Word::solid))
        return false;
    const Figure& outer = entry.figures.at(Role::outer);
    const bool is_of_this_size =
        numbers.contains(Role::outer) && numbers.at(Role::outer).value() == outer.number.value();
    if (numbers.contains(Role::wall) && is_of_this_size) {
        const CellNumber& wall = numbers.at(Role::wall);
        const bool may_be_length = wall.unit().empty() && !entry.has(Role::length) &&
                                   !numbers.contains(Role::length) && 3 * wall.value() > outer.number.value();
        if (!may_be_length)
            entry.figures[Role::wall] = {
                wall,
                unit_for(Role::wall, wall.unit().empty() && outer.unit == "mm" ? "mm" : wall.unit())
                    .value_or(""),
                column};
    } else if (numbers.contains(Role::ratio)) {
        entry.figures[Role::ratio] = {numbers.at(Role::ratio), "", column};
    } else if (is_schedule(description.schedule) && is_steel_size(outer)) {
        entry.schedule = description.schedule;
    }
    return entry.tells_of_bore();
}

bool take_length(const Description& description, std::size_t column, Entry& entry) {
    const auto length = description.numbers.find(Role::length);
    if (entry.has(Role::length) || entry.has_unread_length || length == description.numbers.end())
        return false;
    entry.figures[Role::length] = {length->second, unit_for(Role::length, length->second.unit()).value_or(""),
                                   column};
    return true;
}

bool take_weight(const Description& description, std::size_t column, Entry& entry) {
    const auto weight = description.numbers.find(Role::weight_per_length);
    if (weight == description.numbers.end())
        return false;
    return entry.figures
        .try_emplace(Role::weight_per_length, Figure{weight->second, weight->second.unit(), column})
        .second;
}

/// Whether it is about the product itself, and not a column of remarks.
bool describes(const Column* column) {
    return column != nullptr && (column->heading.role == Role::name || column->heading.role == Role::outer);
}

/// Like `2 7/8" 6.50#`, in an order with no column of weights.
bool all_describe_weights(const Sheet& sheet, std::span<const Column* const> columns,
                          std::span<const Entry> entries) {
    return !sheet.has_weights() && std::ranges::all_of(entries, [&](const Entry& entry) {
        return std::ranges::any_of(columns, [&](const Column* column) {
            return describes(column) &&
                   read_description((*entry.row)[column->index]).numbers.contains(Role::weight_per_length);
        });
    });
}

/// What the lines of text say of the products below them.
class TextsAbove {
public:
    TextsAbove(std::span<const Row* const> texts, std::size_t header_number)
        : rest_(texts), header_number_(header_number) {}

    /// A section's title holds up to the next one, and the order's own title throughout.
    std::array<const Description*, 2> of(const Row& product) {
        for (; !rest_.empty() && rest_.front()->number < product.number; rest_ = rest_.subspan(1)) {
            std::string text;
            for (const Cell& cell : rest_.front()->cells)
                text += cell.text + ' ';
            Description description = read_description(text);
            if (!meanings_of(text).has(Word::length)) // "40 ft" there may well be the container
                description.numbers.erase(Role::length);
            if (terms_of(text).size() > longest_bare_title &&
                !meanings_of(text).has_any({Word::pipe, Word::plastic, Word::steel})) {
                description.numbers.erase(Role::ratio); // "Delivery schedule 10 weeks", "Industrial Dr 200"
                description.schedule.clear();
            }
            const bool is_section = rest_.front()->number > header_number_;
            if (is_section)
                section_ = {};
            Description& kept = is_section ? section_ : title_;
            kept.numbers.merge(description.numbers);
            kept.schedule = meanings_of(text).has(Word::schedule) ? description.schedule : kept.schedule;
        }
        return {&section_, &title_};
    }

private:
    std::span<const Row* const> rest_;
    std::size_t header_number_;
    Description title_;
    Description section_;
};

} // namespace

void add_descriptions(Sheet& sheet, std::span<const Row* const> texts, std::span<Entry> entries) {
    std::vector<const Column*> columns;
    for (const Column& column : sheet.header.columns)
        if (column.heading.role == Role::name ||
            (column.heading.role == Role::outer && column.heading.rank == 1) ||
            (sheet.has(Role::name) && &sheet[Role::name] == &column) ||
            (!sheet.is_used(column) && !column.is_flagged && !column.title.empty()))
            columns.push_back(&column);
    std::stable_partition(columns.begin(), columns.end(),
                          [](const Column* column) { return column->heading.role == Role::name; });
    columns.resize(std::min(columns.size(), most_described_columns));

    const bool weighs = all_describe_weights(sheet, columns, entries);
    TextsAbove above(texts, sheet.table.rows[sheet.header.first].number);
    std::map<std::string, std::vector<std::size_t>> taken; // the rows, by what was taken from where
    for (Entry& entry : entries) {
        const auto take = [&](const Description& description, const Column* column, bool has_length) {
            const std::size_t index = column != nullptr ? column->index : 0;
            const std::string source = column != nullptr ? Sheet::label(*column) : "a line of text above";
            if (take_wall(description, index, entry))
                taken["the wall is as " + source + " gives it"].push_back(entry.row->number);
            if (weighs && describes(column) && take_weight(description, index, entry))
                taken["the weight is as " + source + " gives it"].push_back(entry.row->number);
            if (has_length && !sheet.has(Role::total_length) && take_length(description, index, entry))
                taken["the length is as " + source + " gives it"].push_back(entry.row->number);
        };
        for (const Column* column : columns)
            entry.words =
                describes(column) ? entry.words | meanings_of((*entry.row)[column->index]) : entry.words;
        for (const Column* column : columns)
            if (const std::string_view text = (*entry.row)[column->index];
                !entry.tells_of_bore() || weighs || !entry.has(Role::length))
                take(read_description(text), column,
                     describes(column) || meanings_of(text).has(Word::length));
        for (const Description* description : above.of(*entry.row))
            take(*description, nullptr, true);
    }
    for (const auto& [what, rows] : taken)
        sheet.notes.push_back(fmt::format("assumed: {}, in {}", what, rows_text(rows)));
}

} // namespace rcpp::orders
