#pragma once

#include "bap/model.hpp"
#include "rcpp/oracle/oracle.hpp"
#include "rcpp/plan.hpp"

namespace rcpp {

/// Fills the store with a lattice of each size in each region, topped up greedily with smaller circles.
/// Returns a first solution, with no budget too: every size in containers of its own, and nothing nested.
/// That takes more containers than are available if it must. Every size needs room in one that is.
bap::Solution sow_lattices(Oracle& oracle, Budget& budget);

/// Every type in lattices of its own, cut to the payload. Nothing if the containers run out.
[[nodiscard]] std::optional<std::vector<Layout>> separate_lattices(const Catalogue& catalogue);

} // namespace rcpp
