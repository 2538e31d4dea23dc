#include "rcpp/io/order/cell_number.hpp"

#include "rcpp/io/numbers.hpp"

#include <algorithm>

namespace rcpp {
namespace {

constexpr std::size_t longest_number = 60;
constexpr std::string_view figures = "0123456789";

/// The digits of "1,234,567", if all its groups are right.
std::optional<std::string> ungrouped(std::string_view text) {
    const std::size_t first_mark = text.find_first_not_of(figures);
    if (first_mark == std::string_view::npos)
        return std::string(text);
    if (first_mark == 0 || first_mark > 3 || text[0] == '0')
        return std::nullopt;
    std::string digits;
    for (const std::string_view group : parts_of(text, text[first_mark])) {
        if (group.find_first_not_of(figures) != std::string_view::npos ||
            (!digits.empty() && group.size() != 3))
            return std::nullopt;
        digits += group;
    }
    return digits;
}

} // namespace

std::optional<CellNumber> CellNumber::read(std::string_view cell) {
    CellNumber number;
    if (cell.size() > longest_number)
        return std::nullopt;
    for (const std::string_view currency : {"€", "$", "£"}) {
        if (cell.starts_with(currency)) {
            number.unit_ = currency;
            cell = trimmed(cell.substr(currency.size()));
        }
    }
    const bool is_negative = cell.starts_with('-');
    cell.remove_prefix(is_negative || cell.starts_with('+') || cell.starts_with('\'') ? 1 : 0);
    const std::string_view digits = trimmed(cell.substr(0, cell.find_first_not_of("0123456789.,' ")));
    std::string_view rest = cell.substr(std::min(cell.find_first_not_of("0123456789.,' "), cell.size()));
    std::string_view exponent;
    if (rest.size() > 1 && (rest[0] == 'e' || rest[0] == 'E') && rest.find_first_of("+-0123456789") == 1)
        exponent = rest.substr(0, rest.find_first_not_of(figures, 2));
    number.unit_ += lowered(trimmed(rest.substr(exponent.size())));
    if (!number.read_digits(digits, exponent) || number.unit_.find_first_of(figures) != std::string::npos)
        return std::nullopt;
    number.value_ *= is_negative ? -1 : 1;
    number.as_thousands_ *= is_negative ? -1 : 1;
    return number;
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

} // namespace rcpp
