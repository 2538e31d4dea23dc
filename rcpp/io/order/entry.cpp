#include "rcpp/io/order/entry.hpp"

#include "rcpp/io/escaping.hpp"
#include "rcpp/io/order/descriptions.hpp"
#include "rcpp/io/order/steel_pipes.hpp"
#include "rcpp/io/order/words/folding.hpp"
#include "rcpp/io/order/words/units.hpp"
#include "rcpp/io/text.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace rcpp::orders {
namespace {

bool is_blank(std::string_view cell) {
    return cell.empty() || cell == "-" || cell == "\"" || cell == "–" || cell == "/" ||
           lowered(cell) == "n/a";
}

class EntryReader {
public:
    EntryReader(const Sheet& sheet, const Row& row) : sheet_(sheet), row_(row), entry_{&row} {}

    Entry read() {
        require_headers();
        entry_.name = sheet_.cell(row_, Role::name);
        for (const auto& [role, index] : sheet_.roles) {
            const Column& column = sheet_.header.columns[index];
            if (role == Role::name || is_blank(row_[index]))
                continue;
            if (row_.cells[index].is_copied && (role == Role::quantity || role == Role::line_weight ||
                                                (role == Role::weight && !column.heading.is_per_piece)))
                sheet_.ask(row_, index, "this cell is merged with the one above; give each product its own");
            if (role == Role::outer)
                read_outer(column);
            else if (role == Role::schedule)
                read_schedule(column);
            else
                read_figure(role, column);
        }
        return std::move(entry_);
    }

private:
    /// Without quotes, a decimal comma moves the rest of the row one column on.
    void require_headers() const {
        if (sheet_.table.separator != ',' || sheet_.header.first == sheet_.header.end)
            return;
        std::size_t titled = 0;
        std::size_t width = 0;
        for (std::size_t index = sheet_.header.first; index < sheet_.header.end; ++index) {
            titled = std::max(titled, sheet_.table.rows[index].cells.size());
            width = std::max(width, sheet_.table.rows[index].width);
        }
        const std::size_t last = row_.cells.size() - 1;
        if (last >= titled && !sheet_.header.columns[last].is_flagged &&
            !sheet_.is_used(sheet_.header.columns[last]) && (number_at(row_, last) || last >= width))
            sheet_.ask(
                row_, last,
                "this cell has no header; name its column, or put quotes around numbers with a decimal comma",
                {{"if the cells before it are in their columns",
                  sheet_.flag(Role::ignore, sheet_.header.columns[last])}});
    }

    /// From the role's column of units. That of the outer diameter is that of all sizes.
    [[nodiscard]] std::string unit_beside(Role role, const std::string& otherwise) const {
        const auto column = sheet_.unit_columns.find(is_size(role) ? Role::outer : role);
        if (column == sheet_.unit_columns.end() || is_blank(row_[column->second]))
            return otherwise;
        if (meanings_of(row_[column->second]) == Words{Word::length}) // "one length" is a piece
            return "pcs";
        if (const std::optional<std::string> unit = read_unit(row_[column->second]))
            return *unit;
        if (!otherwise.empty())
            return otherwise;
        sheet_.ask(
            row_, column->second,
            fmt::format("this is no unit that is known for the {}; write {}", name_of(role), units_of(role)),
            {{"if such rows are in pieces",
              sheet_.flag(Role::quantity, sheet_.header.columns[sheet_.roles.at(role)], "pcs")},
             Sheet::leaving_out({&row_.number, 1})});
    }

    void add(Role role, const CellNumber& number, const Column& column, std::string unit) {
        if (!number.unit().empty() &&
            !(column.is_flagged && !unit.empty() &&
              (number.unit() == "dn" || number.unit() == "mt" || number.unit() == "ton" ||
               (unit == "nps" && steel_pipe_of_nps(number.value()) != nullptr))))
            unit = number.unit();
        if (unit.empty() || (role == Role::quantity && column.is_flagged && number.unit().empty()))
            unit = unit_beside(role, unit);
        if (unit.empty() && is_size(role))
            unit = number.is_fraction() ? "in" : sheet_.flags.unit;
        if (role == Role::weight && kilograms_per_millimetre_in(unit))
            role = Role::weight_per_length;
        if (role == Role::weight_per_length && !number.unit().empty() && kilograms_in(unit) &&
            column.heading.unit.starts_with(unit + '/'))
            unit = column.heading.unit;
        const std::optional<std::string> suited = role == Role::value ? "" : unit_for(role, unit);
        if (!suited)
            sheet_.ask(row_, column.index,
                       fmt::format("\"{}\" is no unit for the {}; use {}", printable(unit), name_of(role),
                                   units_of(role)),
                       {Sheet::leaving_out({&row_.number, 1})});
        entry_.figures.insert_or_assign(
            role,
            Figure{number, *suited, column.index, is_size(role) && column.heading.words.has(Word::radius)});
    }

    [[noreturn]] void refuse_text(Role role, const Column& column) const {
        const bool is_needed = role == Role::quantity || role == Role::outer;
        std::vector answers{Sheet::leaving_out({&row_.number, 1})};
        if (!is_needed)
            answers.push_back(sheet_.leaving_out(column));
        sheet_.ask(row_, column.index, fmt::format("the {} must be a number", name_of(role)),
                   std::move(answers));
    }

    void read_figure(Role role, const Column& column) {
        const std::optional<CellNumber> number = number_at(row_, column.index);
        if (role == Role::length || role == Role::total_length || role == Role::per_bundle) {
            // Such a cell, like "R3" or "11-12", matters only if something needs it.
            if (number && unit_for(role, number->unit()))
                add(role, *number, column, column.heading.unit);
            else if (role == Role::length)
                entry_.has_unread_length = true;
        } else if (number) {
            add(role, *number, column, column.heading.unit);
        } else if (!((role == Role::wall || role == Role::ratio) && read_wall_in_words(column)) &&
                   !(role != Role::quantity && is_covered(role))) {
            refuse_text(role, column);
        }
    }

    /// Whether another column gives what this one is for.
    [[nodiscard]] bool is_covered(Role role) const {
        if (role == Role::ratio)
            return sheet_.number(row_, Role::wall) || sheet_.number(row_, Role::inner);
        return role == Role::line_weight && (sheet_.has(Role::weight) || sheet_.has(Role::weight_per_length));
    }

    /// Like "SDR 17" or "Sch 40".
    bool read_wall_in_words(const Column& column) {
        const Description description = read_description(row_[column.index]);
        if (description.numbers.contains(Role::ratio))
            add(Role::ratio, description.numbers.at(Role::ratio), column, "");
        else if (is_schedule(description.schedule))
            entry_.schedule = description.schedule;
        return description.numbers.contains(Role::ratio) || is_schedule(description.schedule);
    }

    void read_schedule(const Column& column) {
        std::string name = folded(row_[column.index]);
        name = std::string(trimmed(name.substr(0, name.find_first_of("/("))));
        if (name.starts_with('s') && name.find_first_of("0123456789") < 3) // "S40", "S-40"
            name.erase(0, name.find_first_of("0123456789"));
        const std::optional<CellNumber> number = number_at(row_, column.index);
        if (is_schedule(name))
            entry_.schedule = name;
        else if (number && column.heading.words.has_any({Word::wall, Word::wt}))
            add(Role::wall, *number, column, "");
        else if (!read_wall_in_words(column) && !is_covered(Role::ratio) && !entry_.tells_of_bore())
            sheet_.ask(row_, column.index,
                       "this is no schedule of ASME B36.10 or B36.19; write one like 40, 10S or XS, or add a "
                       "column `wall`");
    }

    void read_outer(const Column& column) {
        const std::string_view text = row_[column.index];
        const std::optional<CellNumber> number = number_at(row_, column.index);
        if (number &&
            (unit_for(Role::outer, number->unit()) || !read_description(text).numbers.contains(Role::outer)))
            return add(Role::outer, *number, column, column.heading.unit);
        std::map<Role, CellNumber> numbers;
        const std::vector<CellNumber> factors = factors_of(text, !column.heading.factors.empty());
        if (!factors.empty() && factors.size() == column.heading.factors.size()) {
            for (std::size_t index = 0; index < factors.size(); ++index)
                numbers.emplace(column.heading.factors[index].role, factors[index]);
        } else {
            Description description = read_description(text);
            numbers = std::move(description.numbers);
            entry_.schedule = is_schedule(description.schedule) ? description.schedule : "";
        }
        if (!numbers.contains(Role::outer) && column.heading.role != Role::name)
            refuse_text(Role::outer, column);
        numbers.erase(Role::weight_per_length); // it counts only if no column has weights
        for (const auto& [role, each] : numbers)
            add(role, each, column, unit_of_factor(role, numbers, column));
    }

    /// In `110x6.6 mm` the unit is that of both.
    static std::string unit_of_factor(Role role, const std::map<Role, CellNumber>& numbers,
                                      const Column& column) {
        const Heading& heading = column.heading;
        const auto factor = std::ranges::find(heading.factors, role, &Heading::Factor::role);
        if (factor != heading.factors.end() && !factor->unit.empty() &&
            !(role == Role::length && factor->unit == "mm") &&
            (role == Role::outer || millimetres_in(factor->unit)))
            return factor->unit;
        if (!is_size(role))
            return "";
        if (role == Role::outer ? !heading.unit.empty() : heading.unit == "mm")
            return heading.unit;
        return role == Role::outer && numbers.contains(Role::wall) && numbers.at(Role::wall).unit() == "mm"
                   ? "mm"
                   : "";
    }

    const Sheet& sheet_;
    const Row& row_;
    Entry entry_;
};

} // namespace

std::vector<Entry> read_entries(Sheet& sheet, const SortedRows& rows) {
    std::vector<Entry> entries;
    for (const Row* row : rows.products)
        entries.push_back(EntryReader(sheet, *row).read());
    add_descriptions(sheet, rows.texts, entries);
    return entries;
}

} // namespace rcpp::orders
