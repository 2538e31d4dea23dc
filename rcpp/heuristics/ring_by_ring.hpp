#pragma once

#include "rcpp/oracle/oracle.hpp"
#include "rcpp/plan.hpp"

#include <optional>
#include <vector>

namespace rcpp {

/// Tries every hole and container for each ring in turn, under all rules at once. Given the budget, it finds
/// the cheapest plan whose patterns the oracle can pack, so it suits orders of a few rings.
///
/// Returns the cheapest that costs less than `to_beat`, and stops at one that costs only `goal`. Nothing
/// if it finds none, or if there are too many rings to try.
[[nodiscard]] std::optional<std::vector<Layout>> plan_ring_by_ring(Oracle& oracle, ScaledCost to_beat,
                                                                   ScaledCost goal, Budget& budget);

} // namespace rcpp
