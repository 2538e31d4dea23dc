#pragma once

#include "rcpp/plan.hpp"

#include <span>

namespace rcpp {

/// A line of a nesting list: so many rings with equal contents, in each ring of the last line of lesser
/// depth.
struct Nest {
    std::size_t depth = 0; ///< 0 in the container.
    std::size_t type = 0;
    std::int64_t count = 0;

    bool operator==(const Nest&) const = default;
};

/// Large rings first. The layout must be valid.
[[nodiscard]] std::vector<Nest> nesting_list(const Layout& layout, std::span<const RingType> types);

} // namespace rcpp
