#pragma once

#include "rcpp/oracle/oracle.hpp"
#include "rcpp/plan.hpp"

namespace rcpp {

struct PatternUse {
    RegionId region{0};
    Pattern pattern;
    std::int64_t count = 0;
};

/// Every size in containers of its own, and every hole empty.
using LatticePlan = std::vector<PatternUse>;

/// Fills the store with a lattice of each size in each region, topped up greedily with smaller circles.
/// Returns a plan even with no budget, which takes more containers than are available if it must. Every size
/// needs room in one that is available.
LatticePlan sow_lattices(Oracle& oracle, Budget& budget);

[[nodiscard]] bool keeps_availability(const LatticePlan& plan, const Catalogue& catalogue);

/// Every type in lattices of its own, cut to the payload. Nothing if the containers run out.
[[nodiscard]] std::optional<std::vector<Layout>> separate_lattices(const Catalogue& catalogue);

} // namespace rcpp
