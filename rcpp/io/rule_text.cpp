#include "rcpp/io/rule_text.hpp"

#include "rcpp/input_error.hpp"
#include "rcpp/io/escaping.hpp"
#include "rcpp/io/numbers.hpp"

#include <fmt/format.h>

namespace rcpp {

void parse_nesting_clearance(std::string_view text, Rules& rules) {
    std::optional<double> length;
    std::optional<double> percent;
    for (std::string_view part : parse_number<double>(text) ? std::vector{text} : parts_of(text, '+')) {
        part = trimmed(part);
        std::optional<double>& number = part.ends_with('%') ? percent : length;
        const bool is_repeated = number.has_value();
        number = parse_number<double>(part.substr(0, part.size() - (part.ends_with('%') ? 1 : 0)));
        if (is_repeated || !number || *number < 0 || percent > 100)
            throw InputError(
                "--nesting-clearance",
                fmt::format("expected a length that is not negative, a share of the outer diameter or both, "
                            "like 15, 1.5% or 15+1.5%, but found \"{}\"",
                            printable(text)));
    }
    rules.nesting_clearance = length.value_or(0);
    rules.nesting_share = percent.value_or(0) / 100;
}

} // namespace rcpp
