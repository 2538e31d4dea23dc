#pragma once

#include "rcpp/geometry.hpp"

#include <array>
#include <cstddef>

namespace rcpp {

/// A polygon's vertices, laid out for vector code.
struct Vertices {
    static constexpr std::size_t room = 16;

    std::array<double, room> x{};
    std::array<double, room> y{};
    std::size_t size = 0;

    [[nodiscard]] Point operator[](std::size_t index) const { return {x[index], y[index]}; }
};

/// The shadow of a polygon is the set of places that are closer than some distance to all of it. Its farthest
/// point is always a vertex, so the shadow is the intersection of the discs around its vertices.
struct Shadow {
    const Vertices& of;
    double squared_distance;

    /// Bit i is set if vertex i lies in the shadow.
    [[nodiscard]] unsigned covered(const Vertices& vertices) const;

    /// The share of the way from a covered point along `edge` at which the shadow ends. At most 1.
    [[nodiscard]] double exit(Point from, Point edge) const;
};

} // namespace rcpp
