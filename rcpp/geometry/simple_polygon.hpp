#pragma once

#include "rcpp/geometry.hpp"

#include <optional>
#include <span>
#include <string>
#include <vector>

// Polygons that need not be convex, as their vertices in order.

namespace rcpp {

using Corners = std::vector<Point>;

/// Without a last vertex that repeats the first.
[[nodiscard]] Corners anticlockwise(std::span<const Point> given);

/// What keeps these from being the vertices of a polygon that does not touch itself, in either sense.
[[nodiscard]] std::optional<std::string> find_polygon_fault(std::span<const Point> given);

// The rest takes and gives polygons that are anticlockwise and free of faults.

/// Convex polygons that tile it.
[[nodiscard]] std::vector<Corners> convex_pieces(const Corners& polygon);

[[nodiscard]] Corners convex_hull(Corners points);

/// The polygons that lie between it and its convex hull.
[[nodiscard]] std::vector<Corners> pockets_of(const Corners& polygon);

/// As `--container` spells them: "0,0/4,0/2,3".
[[nodiscard]] std::string text_of(std::span<const Point> vertices);

/// The point of the segment that is nearest.
[[nodiscard]] inline Point foot_on(Point from, Point to, Point point) {
    const Point edge = to - from;
    return edge == Point{}
               ? from
               : from + std::clamp(dot(point - from, edge) / squared_length(edge), 0.0, 1.0) * edge;
}

} // namespace rcpp
