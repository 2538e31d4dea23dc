#pragma once

#include <string>
#include <string_view>

namespace rcpp {

// A user's text stays text only through one of these.

/// With its quotes.
[[nodiscard]] std::string json_string(std::string_view text);

/// For HTML and SVG, in an element or a quoted attribute.
[[nodiscard]] std::string markup_text(std::string_view text);

/// Fit for a message on a terminal: shortened, and with control characters replaced.
[[nodiscard]] std::string printable(std::string_view text);

} // namespace rcpp
