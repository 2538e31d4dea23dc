#pragma once

#include "rcpp/support/printable.hpp"

#include <string>
#include <string_view>

namespace rcpp {

// A user's text stays text only through `printable` or one of these.

/// With its quotes.
[[nodiscard]] std::string json_string(std::string_view text);

/// For HTML and SVG, in an element or a quoted attribute.
[[nodiscard]] std::string markup_text(std::string_view text);

/// As one argument of a shell's command, for a message. Control characters are replaced.
[[nodiscard]] std::string shell_word(std::string_view text);

} // namespace rcpp
