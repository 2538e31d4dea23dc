#pragma once

#include "rcpp/instance.hpp"

#include <cstdint>
#include <span>
#include <vector>

namespace rcpp {

/// The optima of an order of about six rings, from every way to nest them and to share them out. It has no
/// code in common with the solver, and takes radii and clearances as they are given.
class BruteForce {
public:
    /// Whether circles fit side by side is not decided exactly, so there is an optimum on either side.
    enum class Geometry : std::uint8_t {
        constructed, ///< They fit if each in turn can touch two walls or circles. Such plans exist.
        by_pairs,    ///< They fit if each two do, and their area does. No better plan exists.
    };

    /// The containers must be rectangles or discs.
    BruteForce(const Instance& instance, Geometry geometry);

    /// Infinite if there is no plan.
    [[nodiscard]] double least_cost() const;

    /// Of one container's load, with these values by type.
    [[nodiscard]] double greatest_value(std::span<const double> values) const;

private:
    [[nodiscard]] double least_cost(std::size_t rings, std::vector<std::int64_t>& used) const;

    std::vector<Container> containers_;
    std::vector<std::size_t> types_;       ///< By ring, largest first.
    std::vector<std::vector<bool>> holds_; ///< By container, and by the set of rings as a bit mask.
};

} // namespace rcpp
