#pragma once

#include "rcpp/stowing/balance.hpp"

namespace rcpp {

/// A stowage that is at rest and arranged.
struct Stowed {
    Stowage stowage;
    Balance balance;
};

/// Loads these pipes into one container: in the simplest way that fits and is balanced, or else in the best
/// balanced. Only if dropping fails, a search may take `effort` for each stack. Nothing if no way fits. Once
/// the budget is spent, it returns what it has.
[[nodiscard]] std::optional<Stowed> stow(std::size_t container, const Counts& pipes, double effort,
                                         const Yard& yard, Budget& budget);

} // namespace rcpp
