#pragma once

#include "rcpp/problem/packing_use.hpp"
#include "rcpp/support/budget.hpp"
#include "rcpp/support/random.hpp"

#include <optional>
#include <vector>

namespace rcpp {

/// A whole order, nested but not yet in containers.
struct Nesting {
    std::vector<PackingUse> holes;       ///< Of every ring.
    std::vector<std::int64_t> outermost; ///< By size: the rings that lie in no hole.
};

/// Puts the rings, largest first, each into the tightest hole of the whole order that has room for it. It
/// keeps a limit on nesting. Where the greedy finds no place, a search may take `effort` units of work for
/// each container's area that it would save. Returns nothing if the budget runs out.
[[nodiscard]] std::optional<Nesting> nest(const Catalogue& catalogue, double effort, Random random,
                                          Budget& budget);

} // namespace rcpp
