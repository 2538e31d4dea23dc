#pragma once

#include "rcpp/container.hpp"

#include <span>
#include <string_view>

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

/// The one with this cross-section and any length that it has. Of several, the one with its payload, or else
/// the longest. Null if there is none.
[[nodiscard]] const Preset* preset_like(const Container& container);

/// A table of the presets, for the help.
[[nodiscard]] std::string presets_text();

} // namespace rcpp
