#pragma once

#include "rcpp/methods/incumbent.hpp"
#include "rcpp/methods/workspace.hpp"

namespace rcpp {

/// Whether the best plan's containers hold so few rings side by side that it matters which go together.
[[nodiscard]] bool has_few_outermost(const Incumbent& best);

/// Keeps the best plan's nesting, and packs its outermost rings anew with the pattern master. They have far
/// fewer sizes than the order, and count as solid.
void repack_outermost(Workspace& space, Incumbent& best, RunLimits limits);

} // namespace rcpp
