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

/// The same for a name that a page repeats. It is cut after some 200 bytes.
[[nodiscard]] std::string markup_name(std::string_view name);

/// As a cell of a CSV file, in quotes. An apostrophe goes before what a spreadsheet would take for a formula.
[[nodiscard]] std::string csv_text(std::string_view text);

/// As one argument of a shell's command, for a message. Control characters are replaced.
[[nodiscard]] std::string shell_word(std::string_view text);

} // namespace rcpp
