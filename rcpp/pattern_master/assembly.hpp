#pragma once

#include "rcpp/geometry/packing.hpp"
#include "rcpp/plan.hpp"
#include "rcpp/problem/catalogue.hpp"

#include <cstdint>
#include <span>
#include <vector>

namespace rcpp {

struct PackingUse {
    RegionId region{0};
    Packing packing;
    std::int64_t count = 0;

    // Under a limit on nesting, each level has slots of its own.
    std::size_t level = 0;       ///< Of the slot that a hole's ring takes.
    std::size_t inner_level = 0; ///< Of the packing's slots.
};

/// Turns a solution of the master into layouts that meet the demand exactly, in the instance's unit.
/// It works on multiplicities, so its cost does not depend on the demands.
[[nodiscard]] std::vector<Layout> assemble(const Catalogue& catalogue, std::span<const PackingUse> uses);

} // namespace rcpp
