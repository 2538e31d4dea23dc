#pragma once

#include "rcpp/region.hpp"

#include <cstdint>

namespace rcpp {

/// One type of container.
struct Container {
    SharedRegion shape;
    double cost = 1;                            ///< Positive, with at most nine decimals.
    std::optional<std::int64_t> available = {}; ///< Nothing for as many as are needed.
    std::optional<double> payload = {};         ///< The most that its rings may weigh together.
    std::optional<double> length = {};          ///< Inside, in millimetres. For `ship` alone, which needs it.

    /// What was kept free along the side walls and the roof. It is for the loading sheet: the shape has had
    /// it taken off already.
    double margin = 0;

    /// The container as `--container` spells it, like "rect:4x2.5:cost=3".
    [[nodiscard]] std::string name() const;

    bool operator==(const Container& other) const { return name() == other.name(); }
};

/// A rectangle with its lower left corner at the origin.
[[nodiscard]] Container rectangle(double width, double height);

/// A disc with its centre at the origin.
[[nodiscard]] Container disc(double radius);

/// Throws `std::invalid_argument` unless the points are the vertices of a convex polygon.
[[nodiscard]] Container polygon(const std::vector<Point>& vertices);

} // namespace rcpp
