#pragma once

#include "rcpp/io/text.hpp"

#include <charconv>
#include <cmath>
#include <optional>
#include <utility>

// Numbers as a program writes them: with a decimal point, and no unit.

namespace rcpp {

/// Nothing unless the text is one finite number.
template <class Number>
std::optional<Number> parse_number(std::string_view text) {
    const std::vector<std::string_view> words = words_of(text);
    Number value{};
    if (words.size() != 1)
        return std::nullopt;
    const char* last = words[0].data() + words[0].size();
    const auto [end, error] = std::from_chars(words[0].data(), last, value);
    return error == std::errc{} && end == last && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

/// Two numbers with one of the `separators` between them, like `3x1.5`.
template <class First>
std::optional<std::pair<First, double>> parse_pair(std::string_view text, std::string_view separators) {
    const std::size_t middle = text.find_first_of(separators);
    const auto first = parse_number<First>(text.substr(0, middle));
    const auto second =
        middle == std::string_view::npos ? std::nullopt : parse_number<double>(text.substr(middle + 1));
    return first && second ? std::optional(std::pair(*first, *second)) : std::nullopt;
}

} // namespace rcpp
