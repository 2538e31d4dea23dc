#pragma once

#include "rcpp/geometry.hpp"

#include <span>
#include <vector>

// Convex polygons, as their vertices in order.

namespace rcpp {

/// The four corners, anticlockwise.
[[nodiscard]] std::vector<Point> corners_of(const Box& box);

/// The smallest box around one or more points.
[[nodiscard]] Box box_of(std::span<const Point> points);

/// The area is negative if the vertices go clockwise.
[[nodiscard]] Measure measure_of(std::span<const Point> vertices);

/// It stays inside a sliver too, whose area is mere rounding.
[[nodiscard]] Point centroid_of(std::span<const Point> vertices);

/// Cuts off what is not on this side.
void clip(std::vector<Point>& vertices, const HalfPlane& side);

/// The image of a point in the line that bounds the half-plane.
[[nodiscard]] Point reflected(Point point, const HalfPlane& mirror);

} // namespace rcpp
