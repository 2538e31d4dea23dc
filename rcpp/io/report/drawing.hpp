#pragma once

#include "rcpp/plan.hpp"

#include <limits>
#include <span>
#include <string_view>

namespace rcpp {

/// Of a palette that the colour-blind can tell apart. It repeats, so every ring carries its type's number
/// too.
[[nodiscard]] std::string_view colour_of(std::size_t type);

/// A valid layout to scale, as an SVG element that also stands as a file. If its rings would take more than
/// about so many bytes, the smallest are only shaded.
[[nodiscard]] std::string layout_svg(const Layout& layout, const Instance& instance,
                                     std::size_t most_bytes = std::numeric_limits<std::size_t>::max());

/// The cost and the bound over time. Empty if there is too little to show.
[[nodiscard]] std::string history_svg(std::span<const Milestone> history);

} // namespace rcpp
