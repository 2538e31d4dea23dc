#pragma once

#include <cstddef>
#include <cstdint>

namespace rcpp::limits {

inline constexpr std::size_t types = 1000;
inline constexpr std::size_t containers = 100;
inline constexpr std::int64_t demand = 1'000'000'000;
inline constexpr double rings_in_layouts = 1e6;       ///< In one full container of each type together.
inline constexpr double least_relative_radius = 1e-6; ///< Far above the tolerance.
inline constexpr double least_side = 1e-100;          ///< Squares of lengths must stay in range.
inline constexpr double greatest_side = 1e100;
inline constexpr double amount = 1e15;     ///< A weight, a payload or a value.
inline constexpr double size_ratio = 1000; ///< Keeps rounding far below the smallest container's tolerance.
inline constexpr double cost_ratio =
    1e6; ///< Of the dearest to the cheapest; the LP's tolerances suit no more.

// Of a shipment.
inline constexpr double container_length = 1e6;
inline constexpr double pipes_end_to_end = 1000;
inline constexpr double pipes_in_layouts = 2e6; ///< In one full container of each type together.

/// A load may exceed its payload by this share, so that rounding cannot spoil an exact one.
inline constexpr double payload_tolerance = 1e-9;
inline constexpr std::size_t blocks = 100;         ///< In one container.
inline constexpr std::size_t block_vertices = 400; ///< Of all of them.
inline constexpr double least_block = 1e-3;        ///< Of the container's size, for a polygon.

/// In a pattern that a plug-in is given or proposes.
inline constexpr int pattern_circles = 1'000'000;

} // namespace rcpp::limits
