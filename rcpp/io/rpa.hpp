#pragma once

#include "rcpp/instance.hpp"

#include <string>
#include <string_view>

namespace rcpp {

/// A name line; `types width height`; then a line of `demand inner_radius outer_radius` per type.
/// The result is free of faults. Throws `InputError`, which names `file`.
[[nodiscard]] Instance parse_rpa(std::string_view bytes, const std::string& file);

/// The instance must have one rectangle, and a name of one line.
[[nodiscard]] std::string rpa_text(const Instance& instance);

} // namespace rcpp
