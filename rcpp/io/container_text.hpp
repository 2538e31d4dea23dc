#pragma once

#include "rcpp/container.hpp"

#include <string_view>

namespace rcpp {

/// An argument of `--container`, like `rect:4x2.5:cost=3:available=10` or `40hc`. Throws `InputError`.
[[nodiscard]] Container parse_container(std::string_view text);

/// Its name, after that of the preset that it is.
[[nodiscard]] std::string described(const Container& container);

/// A table of the presets, for the help.
[[nodiscard]] std::string presets_text();

/// In millimetres, if it has a preset's cross-section.
[[nodiscard]] std::optional<double> inside_length(const Container& container);

} // namespace rcpp
