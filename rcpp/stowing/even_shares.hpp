#pragma once

#include "rcpp/stowing/stow.hpp"
#include "rcpp/support/workers.hpp"

namespace rcpp {

/// Gives each container of the `fleet`, which is counted by type, an even share of every type of pipe, and
/// stows it with this `effort`. Containers that get nothing are left out. Nothing if one does not fit within
/// the budget.
[[nodiscard]] std::optional<std::vector<Stowed>> stow_evenly(const Counts& fleet, const Counts& pipes,
                                                             double effort, const Yard& yard,
                                                             const Workers& workers, Budget& budget);

} // namespace rcpp
