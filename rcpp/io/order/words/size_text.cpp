#include "rcpp/io/order/words/size_text.hpp"

#include "rcpp/io/order/words/folding.hpp"
#include "rcpp/io/order/words/units.hpp"
#include "rcpp/io/text.hpp"

#include <algorithm>
#include <array>
#include <set>
#include <utility>

namespace rcpp::orders {
namespace {

constexpr std::size_t longest_description = 300;
constexpr std::string_view decimal_digits = "0123456789";
constexpr std::string_view latin_letters = "abcdefghijklmnopqrstuvwxyz";

/// A number within a text.
struct Mention {
    CellNumber number;
    Words label;              ///< Of the word before it.
    bool is_glued = false;    ///< To that word, as in PE100.
    bool is_factor = false;   ///< An x joins it to the number before.
    bool has_suffix = false;  ///< Letters that are no unit follow it, as in 5L.
    std::string_view written; ///< With those letters.
};

bool is_one_of(std::string_view signs, std::string_view text, std::size_t index) {
    return index < text.size() && signs.find(text[index]) != std::string_view::npos;
}

/// Of the digits that the text begins with.
std::size_t number_size(std::string_view text) {
    if (std::string_view rest = text; take_fraction(rest))
        return text.size() - rest.size();
    std::size_t size = 0;
    while (is_one_of(decimal_digits, text, size) ||
           (is_one_of(".,", text, size) && is_one_of(decimal_digits, text, size + 1)))
        ++size;
    return size;
}

/// Of the unit that the text begins with, maybe after a blank.
std::size_t unit_size(std::string_view text) {
    const std::size_t start = text.starts_with(' ') ? 1 : 0;
    if (is_one_of("\"'", text, start))
        return start + 1;
    for (const std::string_view weight : {"kg/m", "lb/ft", "lbs/ft", "ppf", "#/ft"})
        if (text.substr(start).starts_with(weight))
            return std::min(text.find_first_not_of(latin_letters, start + weight.size()), text.size());
    if (text.starts_with('#') && !is_one_of(decimal_digits, text, 1))
        return 1;
    for (const std::string_view chinese : {"米", "毫米", "寸", "英寸"})
        if (text.substr(start).starts_with(chinese))
            return start + chinese.size();
    std::string_view word = text.substr(start, text.find_first_not_of(latin_letters, start) - start);
    word.remove_suffix(word.ends_with('x') ? 1 : 0);
    const std::string unit = read_unit(word).value_or("");
    const bool is_word_in = word == "in" && start > 0 && is_one_of(latin_letters, text, start + 3) &&
                            !text.substr(start + 3).starts_with("sch") &&
                            !text.substr(start + 3).starts_with('x');
    return (millimetres_in(unit) && !is_word_in) || unit == "mt" || unit == "dn" ? start + word.size() : 0;
}

Words label_of(std::string_view before) {
    const std::vector<Term> terms = terms_of(before);
    if (terms.empty() || is_one_of(",;)", trimmed(before), trimmed(before).size() - 1))
        return {};
    // A lone letter labels a number only if they touch: `d110`, `L=6000`.
    const bool touches =
        !before.ends_with(' ') || trimmed(before).ends_with('=') || terms.back().as_symbol.has(Word::outer);
    return touches && !terms.back().as_symbol.empty() ? terms.back().as_symbol : terms.back().words;
}

/// X52 and its like are grades of line pipe.
bool joins_factors(std::string_view between, double next) {
    constexpr std::array grades{42, 46, 52, 56, 60, 65, 70, 80};
    const bool is_grade = between == " x" && std::ranges::count(grades, next) > 0;
    return !is_grade && (trimmed(between) == "x" || trimmed(between) == "*");
}

/// Takes a label that follows its number, as in `110 mm OD 6.6 mm wall`, from the front of the text. In
/// `6" OD 168.3 mm` it belongs to the next number.
Words take_trailing_label(std::string_view& text, bool looks_ahead = true) {
    const std::size_t start = std::min(text.find_first_not_of(' '), text.size());
    const std::size_t end =
        std::min(text.find_first_not_of("abcdefghijklmnopqrstuvwxyz.", start), text.size());
    const Words label = meanings_of(text.substr(start, end - start));
    if (label.empty() ||
        !label.has_only({Word::outer, Word::diameter, Word::wall, Word::wt, Word::id, Word::length}))
        return {};
    std::string_view next = text.substr(std::min(text.find_first_not_of(" :=", end), text.size()));
    if (looks_ahead && is_one_of(decimal_digits, next, 0)) {
        next.remove_prefix(number_size(next));
        next.remove_prefix(unit_size(next));
        if (take_trailing_label(next, false).empty())
            return {};
    }
    text.remove_prefix(end);
    return label;
}

std::vector<Mention> mentions_in(std::string_view text) {
    constexpr Words binding{Word::outer,  Word::diameter, Word::wall,     Word::wt,       Word::id,
                            Word::length, Word::ratio,    Word::schedule, Word::pressure, Word::dn};
    std::vector<Mention> mentions;
    for (std::size_t start = 0; (start = text.find_first_of(decimal_digits)) != std::string_view::npos;) {
        start -=
            start > 0 && text[start - 1] == '.' && (start == 1 || is_one_of(" x", text, start - 2)) ? 1 : 0;
        const std::string_view before = text.substr(0, start);
        text.remove_prefix(start);
        const Words label = label_of(before);
        const std::size_t digits = number_size(text);
        const std::size_t size = digits + unit_size(text.substr(digits));
        std::string cell = label.has(Word::dn) ? "dn" : label.has(Word::nps) ? "nps" : "";
        cell.append(text.substr(0, size)).append(text[size - 1] == '#' ? "/ft" : "");
        const std::optional<CellNumber> number = CellNumber::read(cell);
        Mention mention{number.value_or(CellNumber()),
                        label,
                        is_one_of(latin_letters, before, start - 1),
                        number && !mentions.empty() && joins_factors(before, number->value()),
                        is_one_of(latin_letters, text, size) && text[size] != 'x',
                        text.substr(0, text.find_first_not_of(latin_letters, digits))};
        text.remove_prefix(size);
        if (!label.has_any(binding) && (!mention.is_glued || mention.is_factor))
            mention.label = label | take_trailing_label(text);
        if (number)
            mentions.push_back(mention);
    }
    return mentions;
}

bool is_long(const CellNumber& number) {
    return number.unit() == "m" || number.unit() == "mt" || number.unit() == "ft";
}

/// Not a grade like PE 100, a class like PN 16, or a standard like EN 10220.
bool may_be_diameter(const Mention& mention) {
    const double value = mention.number.value();
    if (mention.has_suffix || mention.label.has_any({Word::pressure, Word::other, Word::number, Word::wall}))
        return false;
    return !mention.is_glued && !(mention.label.has(Word::plastic) && (value == 80 || value == 100));
}

std::optional<Role> role_by_label(const Mention& mention) {
    constexpr double thickest_wall = 200;
    const Words label = mention.label;
    if (kilograms_per_millimetre_in(mention.number.unit()))
        return Role::weight_per_length;
    if (label.has(Word::ratio))
        return Role::ratio;
    // "L=12 m" and "L 6000" are lengths. "L-80" is a grade, and "L-101" a line.
    const bool is_code =
        label.has(Word::symbol) && mention.number.value() > 50 && mention.number.value() < 1000;
    if ((label.has(Word::length) && !is_code) || is_long(mention.number))
        return Role::length;
    if (label.has_any({Word::diameter, Word::outer, Word::dn, Word::nps}) || mention.number.unit() == "dn")
        return Role::outer;
    if (label.has_any({Word::wall, Word::wt}) && mention.number.value() < thickest_wall &&
        (!label.has(Word::symbol) || !mention.number.unit().empty() || mention.number.decimal_mark() != 0))
        return Role::wall;
    return label.has_any({Word::inner, Word::id}) ? std::optional(Role::inner) : std::nullopt;
}

/// Of a number that follows an x.
Role role_of_factor(const CellNumber& number, const CellNumber& first) {
    constexpr double shortest_in_millimetres = 1000;
    const bool is_length = (number.value() >= shortest_in_millimetres && number.value() > first.value());
    return is_length ? Role::length : Role::wall;
}

/// Returns false if the role has another figure already. A true diameter replaces a nominal one.
bool record(Role role, const CellNumber& number, Description& description) {
    const auto is_nominal = [](const CellNumber& each) {
        return each.unit() == "dn" || each.unit() == "nps";
    };
    CellNumber& known = description.numbers.try_emplace(role, number).first->second;
    if (is_nominal(known) != is_nominal(number))
        known = is_nominal(known) ? number : known;
    else if (known.value() != number.value())
        return false;
    return true;
}

std::string named_schedule(std::string_view text) {
    for (std::size_t start = 0; (start = text.find_first_of(latin_letters)) != std::string_view::npos;) {
        text.remove_prefix(start);
        const std::string_view word = text.substr(0, text.find_first_not_of(latin_letters));
        text.remove_prefix(word.size());
        for (const std::string_view name : {"std", "xxs", "xs"})
            if (word == name || word == "sch" + std::string(name))
                return std::string(name);
    }
    return "";
}

} // namespace

std::vector<CellNumber> factors_of(std::string_view cell, bool splits_at_slashes) {
    std::string text = folded(cell.substr(0, longest_description));
    std::ranges::replace(text, '*', 'x');
    if (splits_at_slashes && text.find('x') == std::string::npos)
        std::ranges::replace(text, '/', 'x');
    std::vector<CellNumber> factors;
    for (const std::string_view part : parts_of(text, 'x')) {
        const std::optional<CellNumber> number = CellNumber::read(part);
        if (!number || !unit_for(Role::outer, number->unit()))
            return {};
        factors.push_back(*number);
    }
    return factors.size() > 1 ? factors : std::vector<CellNumber>();
}

Description read_description(std::string_view text) {
    if (text.size() > longest_description)
        return {};
    const std::string plain = folded(text);
    const std::vector<Mention> mentions = mentions_in(plain);
    Description description{.numbers = {}, .schedule = named_schedule(plain)};
    std::set<Role> repeated;
    std::vector<const Mention*> loose;
    std::optional<Role> role;
    for (std::size_t index = 0; index < mentions.size(); ++index) {
        const Mention& mention = mentions[index];
        const Role before = std::exchange(role, role_by_label(mention)).value_or(Role::ignore);
        if (mention.label.has(Word::schedule))
            description.schedule = mention.written.substr(0, mention.written.find('x'));
        else if (mention.is_factor && !role && (before == Role::outer || before == Role::wall))
            role = before == Role::wall ? Role::length
                                        : role_of_factor(mention.number, mentions[index - 1].number);
        else if (!role && may_be_diameter(mention) && index + 1 < mentions.size() &&
                 mentions[index + 1].is_factor)
            role = Role::outer;
        else if (!role && may_be_diameter(mention))
            loose.push_back(&mention);
        if (role && !mention.label.has(Word::schedule) && !record(*role, mention.number, description))
            repeated.insert(*role);
    }
    // A number with no label is the diameter if it alone has a unit, or stands alone beside an SDR or a
    // schedule.
    const bool tells_of_wall = description.numbers.contains(Role::ratio) || !description.schedule.empty();
    if (loose.size() > 1 || !tells_of_wall)
        std::erase_if(loose, [](const Mention* mention) { return mention->number.unit().empty(); });
    if (loose.size() == 1)
        description.numbers.try_emplace(Role::outer, loose.front()->number);
    if (description.numbers.contains(Role::length) && meanings_of(plain).has(Word::total))
        repeated.insert(Role::length); // it may be that of all pieces
    for (const Role each : repeated)
        description.numbers.erase(each);
    return description;
}

} // namespace rcpp::orders
