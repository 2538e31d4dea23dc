#include "rcpp/io/order/words/role.hpp"

#include "rcpp/io/order/words/units.hpp"

#include <algorithm>
#include <array>

namespace rcpp::orders {
namespace {

struct RoleNames {
    std::string_view field;
    std::string_view name;
};

/// In the order of `Role`.
constexpr std::array<RoleNames, 18> role_names{{{"name", "name"},
                                                {"quantity", "quantity"},
                                                {"unit", "quantity's unit"},
                                                {"bundles", "number of bundles"},
                                                {"per_bundle", "number of pieces in a bundle"},
                                                {"outer", "outer diameter"},
                                                {"inner", "inner diameter"},
                                                {"wall", "wall"},
                                                {"ratio", "SDR"},
                                                {"schedule", "schedule"},
                                                {"socket", "socket's diameter"},
                                                {"length", "length"},
                                                {"total_length", "length of the whole row"},
                                                {"weight", "weight of a piece"},
                                                {"line_weight", "weight of the whole row"},
                                                {"weight_per_length", "weight per length"},
                                                {"value", "value"},
                                                {"ignore", "column that is left out"}}};

bool is_length(Role role) {
    return is_size(role) || role == Role::length || role == Role::total_length;
}

} // namespace

std::string_view name_of(Role role) {
    return role_names.at(static_cast<std::size_t>(role)).name;
}

std::string_view field_of(Role role) {
    return role_names.at(static_cast<std::size_t>(role)).field;
}

std::optional<Role> role_of_field(std::string_view field) {
    const auto* const found = std::ranges::find(role_names, field, &RoleNames::field);
    return found == role_names.end() ? std::nullopt
                                     : std::optional(static_cast<Role>(found - role_names.begin()));
}

std::string all_fields() {
    std::string fields;
    for (const RoleNames& names : role_names)
        fields += (fields.empty() ? "" : ", ") + std::string(names.field);
    return fields;
}

bool is_weight(Role role) {
    return role == Role::weight || role == Role::line_weight || role == Role::weight_per_length;
}

bool is_size(Role role) {
    return role == Role::outer || role == Role::inner || role == Role::wall || role == Role::socket;
}

std::optional<std::string> unit_for(Role role, std::string_view unit) {
    const auto provided = [&](bool suits) { return suits ? std::optional(std::string(unit)) : std::nullopt; };
    if (unit.empty())
        return "";
    if (is_length(role))
        return unit == "mt" ? "m"
                            : provided(millimetres_in(unit) ||
                                       (role == Role::outer && (unit == "nps" || unit == "dn")));
    if (role == Role::weight_per_length)
        return provided(kilograms_per_millimetre_in(unit).has_value());
    if (is_weight(role))
        return unit == "mt" ? "t" : provided(kilograms_in(unit).has_value());
    if (role == Role::quantity)
        return provided(unit == "pcs" || unit == "bundles" || unit == "tally" || unit == "mt" ||
                        millimetres_in(unit) || kilograms_in(unit));
    const bool counts = role == Role::bundles || role == Role::per_bundle;
    return counts && (unit == "pcs" || unit == "bundles") ? std::optional(std::string()) : std::nullopt;
}

std::string_view units_of(Role role) {
    if (is_length(role))
        return role == Role::outer ? "mm, cm, m, in, ft, nps or dn" : "mm, cm, m, in or ft";
    if (is_weight(role))
        return role == Role::weight_per_length ? "a quotient like kg/m or lb/ft"
                                               : "kg, g, t, lb or short_ton";
    return role == Role::quantity ? "pcs, m, ft, kg, t, lb, bundles or tally" : "no unit";
}

} // namespace rcpp::orders
