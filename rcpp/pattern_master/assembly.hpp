#pragma once

#include "rcpp/problem/packing_use.hpp"

#include <span>
#include <vector>

namespace rcpp {

/// Turns a solution of the master into layouts that meet the demand exactly, in the instance's unit.
/// It works on multiplicities, so its cost does not depend on the demands.
[[nodiscard]] std::vector<Layout> assemble(const Catalogue& catalogue, std::span<const PackingUse> uses);

} // namespace rcpp
