#pragma once

#include "rcpp/problem/packing_use.hpp"
#include "rcpp/support/budget.hpp"

#include <optional>
#include <vector>

namespace rcpp {

/// Puts the containers and holes of these layouts together anew, always into the layout that can be loaded
/// most often. That tends to give fewer layouts. It keeps a limit on nesting, but no payload. Returns nothing
/// if the budget runs out.
[[nodiscard]] std::optional<std::vector<Layout>> regroup(std::span<const Layout> layouts,
                                                         const Catalogue& catalogue, Budget& budget);

} // namespace rcpp
