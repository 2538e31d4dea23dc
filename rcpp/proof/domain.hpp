#pragma once

#include "rcpp/proof/shadow.hpp"
#include "rcpp/region.hpp"

#include <cstddef>
#include <span>

namespace rcpp {

inline HalfPlane opposite(const HalfPlane& side) {
    return {-1 * side.normal, -side.offset};
}

/// A convex polygon that covers the places where a centre may still be. It may be as thin as a segment or
/// a point. A cut that would give it too many vertices is skipped, which only keeps more places.
class Domain {
public:
    /// A polygon with too many vertices is replaced by its bounding box.
    explicit Domain(std::span<const Point> vertices);

    [[nodiscard]] bool is_empty() const { return vertices_.size == 0; }
    [[nodiscard]] const Vertices& vertices() const { return vertices_; }
    [[nodiscard]] const Box& box() const { return vertices_.box; }
    [[nodiscard]] double extent() const { return box().longer_side(); }
    [[nodiscard]] Point middle() const;

    /// The greatest value of dot(direction, p) over the domain.
    [[nodiscard]] double farthest_along(Point direction) const;

    /// An upper bound on how many points fit that are each `distance` or more from the others.
    [[nodiscard]] int capacity(double distance) const;

    // The cuts return whether they changed the domain.

    bool keep(const HalfPlane& side);

    /// Removes places that are closer than `distance` to every point of `other`, which must not be empty.
    bool keep_away(const Domain& other, double distance) {
        return Shadow{other.vertices_, squared(distance)}.cut_from(vertices_);
    }

    /// Covers the places on this side. Unlike `keep` it always cuts, so that branching makes progress.
    [[nodiscard]] Domain part(const HalfPlane& side) const;

private:
    Vertices vertices_;
};

} // namespace rcpp
