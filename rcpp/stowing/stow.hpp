#pragma once

#include "rcpp/stowing/balance.hpp"

namespace rcpp {

/// A stowage that is at rest and arranged.
struct Stowed {
    Stowage stowage;
    Balance balance;
};

/// Loads these pipes into one container with no search: in the simplest way that fits and is balanced, or
/// else in the best balanced. Nothing if no way fits. Once the budget is spent, it returns what it has.
[[nodiscard]] std::optional<Stowed> stow(std::size_t container, const Counts& pipes, const Yard& yard,
                                         Budget& budget);

} // namespace rcpp
