#pragma once

#include "rcpp/container.hpp"

#include <span>
#include <string_view>
#include <vector>

namespace rcpp {

/// A standard container, in millimetres and kilograms.
struct Preset {
    std::string_view name;
    std::string_view title; ///< For the loading sheet.
    double width;
    double height;
    double length;
    double payload;
};

[[nodiscard]] std::span<const Preset> all_presets();

/// By its name, or by what carriers call it, like "40HQ" or "45G1". Null if there is none.
[[nodiscard]] const Preset* preset_named(std::string_view name);

/// The same container with the cross-section of its door opening.
[[nodiscard]] const Preset& door_of(const Preset& preset);

/// Those with this cross-section and any length that it has, the shortest first. If one of them has its
/// payload too, that one alone.
[[nodiscard]] std::vector<const Preset*> presets_like(const Container& container);

/// The longest of `presets_like`. Null if there is none.
[[nodiscard]] const Preset* preset_like(const Container& container);

/// A table of the presets, for the help.
[[nodiscard]] std::string presets_text();

} // namespace rcpp
