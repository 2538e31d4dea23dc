#include "rcpp/io/order/words/cell_number.hpp"

#include "rcpp/io/numbers.hpp"
#include "rcpp/io/order/words/folding.hpp"
#include "rcpp/io/order/words/units.hpp"

#include <algorithm>

namespace rcpp::orders {
namespace {

constexpr std::size_t longest_number = 60;
constexpr std::string_view figures = "0123456789";

/// The digits of "1,234,567" or of India's "12,34,567", if all its groups are right.
std::optional<std::string> ungrouped(std::string_view text) {
    const std::size_t first_mark = text.find_first_not_of(figures);
    if (first_mark == std::string_view::npos)
        return std::string(text);
    if (first_mark == 0 || first_mark > 3 || text[0] == '0')
        return std::nullopt;
    const std::vector<std::string_view> groups = parts_of(text, text[first_mark]);
    const std::size_t middle = text[first_mark] == ',' && first_mark < 3 && groups[1].size() == 2 ? 2 : 3;
    std::string digits;
    for (const std::string_view& group : groups) {
        if (group.find_first_not_of(figures) != std::string_view::npos ||
            (!digits.empty() && group.size() != (&group == &groups.back() ? 3 : middle)))
            return std::nullopt;
        digits += group;
    }
    return digits;
}

std::optional<int> take_whole(std::string_view& text) {
    const std::string_view digits = text.substr(0, text.find_first_not_of(figures));
    text.remove_prefix(digits.size());
    return parse_number<int>(digits);
}

bool take_one_of(std::string_view& text, std::string_view signs) {
    const bool is_there = !text.empty() && signs.find(text.front()) != std::string_view::npos;
    text.remove_prefix(is_there ? 1 : 0);
    return is_there;
}

/// The whole text as `39'6"` or `39' - 6 1/2"`, in feet.
std::optional<double> feet_and_inches(std::string_view text) {
    const std::optional<int> feet = take_whole(text);
    if (!feet || !take_one_of(text, "'") || !text.ends_with('"'))
        return std::nullopt;
    while (take_one_of(text, " -")) {
    }
    text.remove_suffix(1);
    std::string_view rest = text;
    const std::optional<double> fraction = take_fraction(rest);
    const std::optional<double> inches = fraction && rest.empty() ? fraction : parse_number<double>(text);
    return inches && *inches < 12 ? std::optional(*feet + *inches / 12) : std::nullopt;
}

/// The unit that the words before the digits give. Nothing if they make the cell a text.
std::optional<std::string> unit_of_prefix(std::string_view prefix) {
    constexpr Words harmless{Word::diameter, Word::outer, Word::currency, Word::filler};
    if (prefix.empty())
        return "";
    const Words words = meanings_of(prefix);
    if (words.has_only(harmless) && prefix.find_first_of("<>") == std::string_view::npos)
        return "";
    return words.has_any({Word::dn, Word::nps}) ? read_unit(prefix) : std::nullopt;
}

/// A label, as in `24" OD`, is no part of the unit.
std::string unit_of_suffix(std::string_view suffix) {
    constexpr Words labels{Word::outer, Word::diameter, Word::wt, Word::wall, Word::length};
    const Words words = suffix.empty() ? Words() : meanings_of(suffix);
    if (suffix.empty() || (words.has_any(labels) && words.has_only(labels | length_units)))
        return unit_among(words).value_or(std::string(suffix));
    return read_unit(suffix).value_or(std::string(suffix));
}

} // namespace

std::optional<double> take_fraction(std::string_view& text) {
    std::string_view rest = text;
    std::optional<int> whole = 0;
    std::optional<int> above = take_whole(rest);
    if (take_one_of(rest, " -.")) {
        take_one_of(rest, " ");
        whole = above;
        above = take_whole(rest);
    }
    const int below = take_one_of(rest, "/") ? take_whole(rest).value_or(0) : 0;
    const bool halves = below >= 2 && below <= 64 && (below & (below - 1)) == 0;
    if (!whole || !above || !halves || *above >= below || *above % 2 == 0)
        return std::nullopt;
    text = rest;
    return *whole + static_cast<double>(*above) / below;
}

std::optional<CellNumber> CellNumber::read(std::string_view cell, bool is_exact) {
    if (cell.size() > longest_number)
        return std::nullopt;
    const std::string plain = folded(cell);
    std::size_t start = plain.find_first_of(figures);
    if (start == std::string::npos)
        return std::nullopt;
    const auto follows = [&](std::string_view signs) {
        return start > 0 && signs.find(plain[start - 1]) != std::string_view::npos;
    };
    start -= follows(".,") && (start == 1 || plain[start - 2] < 'a') ? 1 : 0;
    std::string_view text = std::string_view(plain).substr(start);
    const bool is_negative = follows("-") && (start == 1 || plain[start - 2] < 'a');
    start -= follows("'") ? 1 : 0;
    const std::optional<std::string> prefix_unit = unit_of_prefix(std::string_view(plain).substr(0, start));

    CellNumber number;
    if (const std::optional<double> feet = feet_and_inches(text)) {
        number.value_ = *feet;
        text = "ft";
    } else if (const std::optional<double> fraction = take_fraction(text)) {
        number.value_ = *fraction;
        number.is_fraction_ = true;
    } else if (!number.read_decimal(text)) {
        return std::nullopt;
    }
    text = trimmed(text);
    if (!prefix_unit || text.find_first_of(figures) != std::string_view::npos)
        return std::nullopt;
    number.unit_ = unit_of_suffix(text);
    if (!prefix_unit->empty())
        number.unit_ = number.unit_ == "in" ? "nps" : *prefix_unit;
    if (is_exact)
        number.decimal_mark_ = number.doubtful_mark_ = 0;
    number.value_ *= is_negative ? -1 : 1;
    number.as_thousands_ *= is_negative ? -1 : 1;
    return number;
}

/// Takes the digits and any exponent from the front of the text.
bool CellNumber::read_decimal(std::string_view& text) {
    std::string_view digits = text.substr(0, text.find_first_not_of("0123456789.,' "));
    digits = digits.substr(0, digits.find_last_not_of("' ") + 1); // that mark stands for feet
    text.remove_prefix(digits.size());
    std::string_view exponent;
    if (text.starts_with('e') && text.find_first_of("+-0123456789") == 1)
        exponent = text.substr(0, text.find_first_not_of(figures, 2));
    text.remove_prefix(exponent.size());
    return read_digits(digits, exponent);
}

bool CellNumber::read_digits(std::string_view digits, std::string_view exponent) {
    constexpr double none = -1;
    const auto parsed = [&](const std::optional<std::string>& whole, std::string_view decimals) {
        if (!whole || decimals.find_first_not_of(figures) != std::string_view::npos ||
            whole->size() + decimals.size() == 0)
            return none;
        return parse_number<double>("0" + *whole + "." + std::string(decimals) + "0" + std::string(exponent))
            .value_or(none);
    };
    const std::size_t last = digits.find_last_of(".,");
    const bool has_mark = last != std::string_view::npos;
    as_thousands_ = has_mark && !exponent.empty() ? none : parsed(ungrouped(digits), "");
    const double fraction = has_mark && digits.find(digits[last]) == last
                                ? parsed(ungrouped(digits.substr(0, last)), digits.substr(last + 1))
                                : none;
    value_ = fraction != none ? fraction : as_thousands_;
    if (fraction != none && as_thousands_ != none)
        doubtful_mark_ = digits[last];
    else if (has_mark)
        decimal_mark_ = (fraction != none) == (digits[last] == '.') ? '.' : ',';
    return value_ != none;
}

} // namespace rcpp::orders
