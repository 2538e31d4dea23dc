#pragma once

#include "rcpp/problem/packing_use.hpp"
#include "rcpp/support/random.hpp"
#include "rcpp/support/workers.hpp"

#include <optional>
#include <vector>

namespace rcpp {

/// Packs circles, counted by size, into containers. Each container is dealt an even share of all sizes, and
/// its packing serves a fixed part of the containers that are left, so the cost hardly grows with the counts.
/// About `effort` units of work go into making the greedy's packings fuller. It knows no payload. Returns
/// nothing if the budget or the containers run out.
[[nodiscard]] std::optional<std::vector<PackingUse>> deal(const Catalogue& catalogue,
                                                          std::vector<std::int64_t> circles, double effort,
                                                          const Workers& workers, Random random,
                                                          Budget& budget);

} // namespace rcpp
