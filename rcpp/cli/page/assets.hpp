#pragma once

#include <optional>
#include <string_view>

namespace rcpp::page {

/// A file of `assets/`, or "pipe_order.csv", the example. The build has copied them into the program.
[[nodiscard]] std::optional<std::string_view> asset_named(std::string_view name);

} // namespace rcpp::page
