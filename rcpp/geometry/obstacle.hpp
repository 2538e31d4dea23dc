#pragma once

#include "rcpp/geometry/simple_polygon.hpp"
#include "rcpp/region.hpp"

namespace rcpp {

/// A convex place that nothing may enter.
class Obstacle {
public:
    explicit Obstacle(const Circle& disc) : corners_{disc.centre}, radius_(disc.radius) {}

    /// A convex polygon, anticlockwise. It is extended across each edge beyond which the container has no
    /// room, or a descent would push circles out that way and into the container's wall.
    Obstacle(const Corners& polygon, const Region& container);

    /// As a wall of the kind `block`.
    [[nodiscard]] Wall wall(Point from) const;

private:
    Corners corners_;
    std::vector<HalfPlane> sides_; ///< With unit normals that point away. A disc has none.
    double radius_ = 0;
};

} // namespace rcpp
