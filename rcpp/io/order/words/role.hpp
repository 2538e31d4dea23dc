#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace rcpp::orders {

/// What a column holds. These are the fields of `--column`.
enum class Role {
    name,
    quantity,
    unit, ///< Of the quantity, row by row.
    bundles,
    per_bundle,
    outer,
    inner,
    wall,
    ratio, ///< Outer diameter over wall: SDR.
    schedule,
    socket,
    length,
    total_length, ///< Of all pieces of the row.
    weight,
    line_weight, ///< Of all pieces of the row.
    weight_per_length,
    value,
    ignore
};

/// For a message, like "outer diameter".
[[nodiscard]] std::string_view name_of(Role role);

/// For `--column`, like "outer".
[[nodiscard]] std::string_view field_of(Role role);
[[nodiscard]] std::optional<Role> role_of_field(std::string_view field);
[[nodiscard]] std::string all_fields();

[[nodiscard]] bool is_weight(Role role);

/// Whether it is measured across the pipe.
[[nodiscard]] bool is_size(Role role);

/// The unit as a column of this role means it, so `mt` is `m` for a length. Nothing if it does not suit.
[[nodiscard]] std::optional<std::string> unit_for(Role role, std::string_view unit);

/// For a message, like "mm, cm, m, in or ft".
[[nodiscard]] std::string_view units_of(Role role);

} // namespace rcpp::orders
