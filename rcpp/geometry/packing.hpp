#pragma once

#include "rcpp/geometry/pattern.hpp"
#include "rcpp/region.hpp"

#include <span>
#include <vector>

namespace rcpp {

/// A pattern with coordinates: the witness that it fits.
struct Packing {
    Pattern pattern;
    std::vector<Point> centres; ///< Largest circle first.

    /// Each circle's radius must be one of `radii`.
    [[nodiscard]] static Packing of(std::vector<Circle> circles, std::span<const double> radii);

    /// The witness for a pattern below this one: its k-th largest circle takes the k-th centre.
    [[nodiscard]] Packing shrunk_to(const Pattern& below) const;

    [[nodiscard]] std::vector<Circle> circles(std::span<const double> radii) const;
};

/// Whether no circle crosses a wall or another circle by more than the tolerance.
[[nodiscard]] bool is_packing(const Region& region, std::span<const Circle> circles, double tolerance);

} // namespace rcpp
