#pragma once

#include <string>
#include <string_view>

namespace rcpp {

/// Replaces control characters, and those that turn the direction of the text around.
[[nodiscard]] std::string without_controls(std::string_view text);

/// A user's text, fit for a message on a terminal: shortened, and without controls.
[[nodiscard]] std::string printable(std::string_view text);

} // namespace rcpp
