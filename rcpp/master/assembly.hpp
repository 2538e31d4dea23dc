#pragma once

#include "rcpp/model/packing.hpp"
#include "rcpp/patterns/catalogue.hpp"
#include "rcpp/plan.hpp"

#include <cstdint>
#include <span>
#include <vector>

namespace rcpp {

struct PackingUse {
    RegionId region = 0;
    Packing packing;
    std::int64_t count = 0;
};

/// Turns a solution of the master into layouts that meet the demand exactly, in the instance's unit.
/// It works on multiplicities, so its cost does not depend on the demands.
[[nodiscard]] std::vector<Layout> assemble(const Catalogue& catalogue, std::span<const PackingUse> uses);

} // namespace rcpp
