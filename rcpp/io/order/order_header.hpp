#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace rcpp {

enum class Role { name, quantity, outer, wall, inner, weight, weight_per_length, length, value };

/// What a header cell of an order says.
struct Heading {
    Role role = Role::name;
    std::string unit;       ///< In lower case. Empty if it names none.
    bool is_radius = false; ///< Not a diameter.
};

/// Nothing for a column that is of no use to us.
[[nodiscard]] std::optional<Heading> read_heading(std::string_view cell);

/// Whether a quantity in this unit is a number of pieces, and not one of metres or bundles.
[[nodiscard]] bool counts_pieces(std::string_view unit);

[[nodiscard]] std::string_view name_of(Role role);

/// One of the unit in millimetres, kilograms, or kilograms per millimetre. Nothing if it does not suit the
/// role.
[[nodiscard]] std::optional<double> size_of_unit(std::string_view unit, Role role);

} // namespace rcpp
