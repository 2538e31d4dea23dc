#pragma once

#include "rcpp/proof/vertices.hpp"

namespace rcpp {

/// The shadow of a polygon is the set of places that are closer than some distance to all of it. Its farthest
/// point is always a vertex, so the shadow is the intersection of the discs around its vertices.
struct Shadow {
    const Vertices& of;
    double squared_distance;

    /// Bit i is set if vertex i lies in the shadow.
    [[nodiscard]] unsigned covered(const Vertices& vertices) const;

    /// Replaces the longest run of covered vertices by the points where its two edges leave the shadow. The
    /// shadow is convex, so the piece that is cut off lies inside it. Returns false, and changes nothing, if
    /// no vertex is covered or the polygon has no room for another.
    bool cut_from(Vertices& polygon) const;
};

} // namespace rcpp
