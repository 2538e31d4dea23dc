#include "rcpp/io/order/clues.hpp"

#include "rcpp/io/order/sums.hpp"
#include "rcpp/io/order/words/size_text.hpp"
#include "rcpp/io/order/words/units.hpp"
#include "rcpp/io/text.hpp"

#include <algorithm>
#include <cmath>

namespace rcpp::orders {
namespace {

std::optional<Role> subject_of(Words words) {
    if (words.has_any({Word::size, Word::diameter, Word::wall, Word::outer}))
        return Role::outer;
    if (words.has_any({Word::weight, Word::length}))
        return words.has(Word::weight) ? Role::weight : Role::length;
    return words.has(Word::quantity) ? std::optional(Role::quantity) : std::nullopt;
}

/// A subject, a word like "in", and a unit. Or "Unit: mm".
void add_remarks(std::string_view text, std::map<Role, std::string>& remarks) {
    std::vector<Role> subjects;
    Words last;
    for (const Term& term : terms_of(text)) {
        const std::string unit = unit_among(term.words).value_or("");
        if (last.has_any({Word::unit, Word::piece}) && (unit == "mm" || unit == "in"))
            remarks.try_emplace(Role::outer, unit);
        for (const Role subject : subjects)
            if (const std::string suited = unit_for(subject, unit).value_or("");
                last.has(Word::filler) && !suited.empty())
                remarks.try_emplace(subject, suited);
        if (!unit.empty() || term.words.has_any({Word::unknown, Word::total}))
            subjects.clear();
        else if (const std::optional<Role> subject = subject_of(term.words);
                 subject && !last.has(Word::total))
            subjects.push_back(*subject);
        last = term.words;
    }
}

bool has_thousandths(double value) {
    return std::abs(100 * value - std::round(100 * value)) > 1e-6;
}

/// Like `Pipe 6"`, beside a diameter of 6 or 6.625.
bool is_named_in_inches(const Entry& entry) {
    if (!entry.words.has(Word::in) || !entry.has(Role::outer))
        return false;
    const Description description = read_description(entry.name);
    const auto named = description.numbers.find(Role::outer);
    return named != description.numbers.end() && is_imperial(named->second.unit()) &&
           entry.figures.at(Role::outer).number.value() < 2 * named->second.value();
}

/// Small numbers, with a sign of inches among them.
bool sizes_look_like_inches(std::span<const Entry> entries, bool has_other_signs) {
    constexpr double most_inches = 100;
    constexpr double thin_in_millimetres = 0.7;
    bool has_sign = has_other_signs;
    for (const Entry& entry : entries) {
        has_sign = has_sign || !entry.schedule.empty() || is_named_in_inches(entry);
        for (const auto& [role, figure] : entry.figures) {
            const double value = figure.number.value();
            if (!is_size(role) || !figure.unit.empty())
                continue;
            if (value > most_inches)
                return false;
            has_sign = has_sign || has_thousandths(value) ||
                       (role == Role::wall && value > 0 && value < thin_in_millimetres);
        }
    }
    return has_sign;
}

/// A "Size" of 8 or 24, where an "OD" would be in millimetres.
bool is_small_size(const Sheet& sheet, std::span<const Entry> entries) {
    constexpr double largest_nps = 48;
    return sheet[Role::outer].heading.rank == 1 && std::ranges::all_of(entries, [&](const Entry& entry) {
               return sheet.number(*entry.row, Role::outer) &&
                      entry.figures.at(Role::outer).number.value() <= largest_nps;
           });
}

bool has_own_spelling(const Sheet& sheet) {
    if (!sheet.has(Role::outer))
        return false;
    const std::string& outer = sheet[Role::outer].title;
    return outer.starts_with("outer_") || (outer == lowered(outer) && sheet.has(Role::weight) &&
                                           sheet[Role::weight].title.starts_with("weight"));
}

} // namespace

Clues::Clues(const Sheet& sheet, const SortedRows& rows, std::span<const Entry> entries, bool is_to_scale)
    : is_real(is_to_scale) {
    for (const Entry& entry : entries) {
        has_schedules = has_schedules || !entry.schedule.empty();
        for (const auto& [role, figure] : entry.figures) {
            units[role].insert(figure.unit);
            const bool is_the_files = !(is_size(role) && figure.unit == sheet.flags.unit);
            is_real = is_real || (role != Role::quantity && is_the_files && !figure.unit.empty());
            is_imperial = is_imperial || (is_the_files && orders::is_imperial(figure.unit));
            if (figure.number.decimal_mark() != 0 &&
                number_at(*entry.row, figure.column)) // not from within a text
                decimal_marks.insert(figure.number.decimal_mark());
            if (figure.number.doubtful_mark() == 0)
                continue;
            const double as_decimal = figure.number.value(figure.number.doubtful_mark());
            const bool counts = role == Role::quantity && figure.number.doubtful_mark() == '.' &&
                                as_decimal == std::floor(as_decimal);
            if (doubtful == nullptr || (counts && !quantity_is_doubtful)) {
                doubtful = &figure;
                doubtful_entry = &entry;
            }
            quantity_is_doubtful = quantity_is_doubtful || counts;
        }
    }
    for (const Row* row : rows.texts) {
        for (const Cell& cell : row->cells) {
            add_remarks(cell.text, remarks);
            const Words words = meanings_of(cell.text);
            mentions_metres =
                mentions_metres || (words.has(Word::quantity) && words.has_any({Word::m, Word::ft}) &&
                                    cell.text.find_first_of("0123456789") == std::string::npos);
        }
    }
    if (states(Role::quantity, ""))
        if (const std::string unit = unit_shown_by_sums(sheet, rows); !unit.empty())
            remarks[Role::quantity] = unit;
    is_imperial = is_imperial || std::ranges::any_of(remarks, [](const auto& remark) {
                      return orders::is_imperial(remark.second);
                  });
    looks_like_inches = is_real && states(Role::outer, "") &&
                        sizes_look_like_inches(entries, is_imperial || is_small_size(sheet, entries));
    is_in_own_spelling = has_own_spelling(sheet);
    total_weighs_pieces = has_total(sheet, rows, Role::weight, true);
    total_adds_weights = !total_weighs_pieces && has_total(sheet, rows, Role::weight, false);
}

} // namespace rcpp::orders
