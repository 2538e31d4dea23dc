#pragma once

#include "rcpp/solve.hpp"

namespace rcpp {

/// How far a load's centre of gravity lies from the middle of its container.
struct Balance {
    static constexpr double limit = 0.05; ///< That of the CTU Code.

    double across = 0; ///< As a share of the width. Positive towards greater x.
    double along = 0;  ///< As a share of the length. Positive towards the door.

    [[nodiscard]] double worst() const { return std::max(std::abs(across), std::abs(along)); }
    [[nodiscard]] bool is_kept() const { return worst() <= limit; }
};

/// Plans the load in three dimensions, as docs/shipping.md describes: stacks stand end to end, and every pipe
/// rests. The bound holds for every loading with the pipes along the container. Every container and every
/// type in demand needs a length, and all measurements are in millimetres. Throws as `solve` does, and
/// `NoPlan` for a pipe that is too long as well.
///
/// It adds no container for the sake of balance, so ask `balance_of` about each layout.
[[nodiscard]] Result ship(const Instance& instance, const Options& options = {});

/// The layout must be one of a valid shipment. If no type has a weight, all count as of one material.
[[nodiscard]] Balance balance_of(const Layout& layout, const Instance& instance);

} // namespace rcpp
