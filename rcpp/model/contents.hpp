#pragma once

#include "rcpp/plan.hpp"

#include <span>

// What a layout holds. Its types must exist, and its parents must form no cycle.

namespace rcpp {

/// The radius that a type's hole counts as having under the nesting clearance. It may be negative.
[[nodiscard]] inline double hole_radius(const RingType& type, const Rules& rules) {
    return type.inner_radius - rules.nesting_clearance / 2 - rules.nesting_share * type.outer_radius;
}

/// How many rings of each type the layout has.
[[nodiscard]] std::vector<std::int64_t> counts_of(const Layout& layout, std::size_t types);

[[nodiscard]] double weight_of(const Layout& layout, std::span<const RingType> types);

/// The area of the outermost rings' discs.
[[nodiscard]] double covered_area(const Layout& layout, std::span<const RingType> types);

/// The depth of each ring, which is 1 for a ring that lies directly in the container.
[[nodiscard]] std::vector<std::int64_t> depths_of(const Layout& layout);

/// Says how the layout exceeds the payload or the limit on nesting, if it does.
[[nodiscard]] std::optional<std::string> find_overload(const Layout& layout, const Instance& instance);

/// The layout with only the first `counts` rings of each type. The contents of a ring that is left out stay
/// where they are.
[[nodiscard]] Layout cut_to(const Layout& layout, std::vector<std::int64_t> counts);

/// The layout without the rings that are nested too deeply.
[[nodiscard]] Layout cut_to_depth(const Layout& layout, const Rules& rules);

/// Merges layouts that hold the same rings in the same container, and puts the most used first.
void merge_alike(std::vector<Layout>& layouts, std::size_t types);

} // namespace rcpp
