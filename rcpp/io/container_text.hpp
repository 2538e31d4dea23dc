#pragma once

#include "rcpp/container.hpp"

#include <string_view>

namespace rcpp {

/// An argument of `--container`, like `rect:4x2.5:cost=3:available=10` or `40hc`, as a cross-section with no
/// length. Throws `InputError`.
[[nodiscard]] Container parse_container(std::string_view text);

/// Its name, after that of the preset that it is.
[[nodiscard]] std::string described(const Container& container);

} // namespace rcpp
