#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace rcpp {

struct Line {
    std::size_t number = 0; ///< From 1.
    std::string text;       ///< Without blanks at either end.
};

/// The decoded lines that are not blank.
[[nodiscard]] std::vector<Line> text_lines(std::string_view bytes, const std::string& file);

/// Split at blanks.
[[nodiscard]] std::vector<std::string_view> words_of(std::string_view text);

/// Split at each separator. Parts may be empty, and there is always one.
[[nodiscard]] std::vector<std::string_view> parts_of(std::string_view text, char separator);

[[nodiscard]] std::string_view trimmed(std::string_view text);

/// The letters of ASCII and ISO 8859-1 in lower case.
[[nodiscard]] std::string lowered(std::string_view text);

} // namespace rcpp
