#pragma once

#include "rcpp/region.hpp"

namespace rcpp {

/// The coordinates that the solver works in, within those of the user.
struct Frame {
    double unit = 1;
    Point origin = {};
    Point axis = {1, 0};

    [[nodiscard]] Point to_user(Point point) const {
        return origin + unit * (point.x * axis + point.y * turned(axis));
    }

    [[nodiscard]] Point from_user(Point point) const {
        return (1 / unit) * Point{dot(point - origin, axis), dot(point - origin, turned(axis))};
    }

    [[nodiscard]] Point direction_from_user(Point way) const {
        return {dot(way, axis), dot(way, turned(axis))};
    }
};

struct FramedRegion {
    SharedRegion region;
    Frame frame;
};

/// The shape with every length divided by `unit`, which should be a power of two so that this is exact.
/// A polygon is also laid on the edge that gives it the smallest box, since lattices and proofs follow the
/// axes. If it fills that box, it becomes a rectangle. A user's shape that lies far from the origin is moved
/// there. A shape that is not convex takes the frame of its hull.
[[nodiscard]] FramedRegion framed(const SharedRegion& shape, double unit);

/// The region with every wall moved outwards by this length, in the region's own unit. A circle that is grown
/// by as much fits just where it did.
[[nodiscard]] FramedRegion grown(FramedRegion framed, double by);

/// One's own copy of a region that `framed` or `grown` has made, or of a hole.
[[nodiscard]] SharedRegion copy_of(const Region& framed);

} // namespace rcpp
