#pragma once

#include "rcpp/geometry.hpp"

#include <array>
#include <cstddef>

namespace rcpp {

/// A convex polygon, laid out for vector code. The places beyond `size` repeat the last vertex, so that code
/// may run over all of them.
struct Vertices {
    static constexpr std::size_t room = 8;

    std::array<double, room> x{};
    std::array<double, room> y{};
    Box box; ///< The smallest one around the vertices.
    std::size_t size = 0;

    [[nodiscard]] Point operator[](std::size_t index) const { return {x[index], y[index]}; }
};

} // namespace rcpp
