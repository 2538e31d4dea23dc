#pragma once

#include "rcpp/geometry/packing.hpp"
#include "rcpp/plan.hpp"
#include "rcpp/problem/catalogue.hpp"

#include <cstdint>
#include <span>
#include <vector>

namespace rcpp {

/// Some containers or holes that are all packed alike. It does not say which ring takes which slot.
struct PackingUse {
    RegionId region{0};
    Packing packing;
    std::int64_t count = 0;

    // Under a limit on nesting, each level has slots of its own.
    std::size_t level = 0;       ///< Of the slot that a hole's ring takes.
    std::size_t inner_level = 0; ///< Of the packing's slots.
};

/// The packings in all containers and holes of these valid layouts. Of those with the same pattern in the
/// same region, the first stands for all. Unless `by_depth`, every level is 0.
[[nodiscard]] std::vector<PackingUse> take_apart(std::span<const Layout> layouts, const Catalogue& catalogue,
                                                 bool by_depth = false);

} // namespace rcpp
