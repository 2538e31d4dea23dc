#pragma once

#include "rcpp/geometry.hpp"

#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace rcpp {

/// The tolerance, as a share of a container's longer side, so that results do not depend on the unit.
inline constexpr double relative_tolerance = 1e-9;

/// One wall of a region, as seen from a point.
struct Wall {
    double distance = 0;  ///< From the point to the wall. Negative beyond it.
    Point inward;         ///< Unit normal at the wall's nearest point.
    double curvature = 0; ///< At that point: 1 / radius, or 0 if straight, and negative around a block. It
                          ///< only guides the search.
};

/// What a wall promises. The more it does, the shorter proofs are.
enum class WallKind {
    tangent, ///< The whole region lies on the inward side of each of its tangents.
    block,   ///< What lies beyond it is convex, like a post. Its distance is the true one on both sides.
    any,     ///< Only that its distance changes no faster than the point moves.
};

/// How any packing can be moved into a normal position.
struct Symmetry {
    /// Set if the region is unchanged by every rotation about this point. The mirrors must then keep
    /// the ray from there in the direction of x in place.
    std::optional<Point> pivot;

    /// The region's reflections can take any point into all of these half-planes at once.
    std::vector<HalfPlane> mirrors;
};

/// A place for circles: a container, or a ring's hole. Finding packings and proving that there are
/// none see your shape only through this interface, and call it from several threads at once.
///
/// A new shape needs the first three functions, and `wall_kind` if it is not convex. `find_fault` below tests
/// all of them.
class Region {
public:
    virtual ~Region() = default;

    /// A name with every measurement, like "rect:4x2.5": regions of equal name count as equal.
    [[nodiscard]] virtual std::string name() const = 0;

    /// The smallest box around the region.
    [[nodiscard]] virtual Box bounds() const = 0;

    /// The region is where no wall's distance is negative. From inside, the least distance to a wall is the
    /// distance to the region's boundary.
    [[nodiscard]] virtual Wall wall(int index, Point from) const = 0;

    /// Where the boundary has corners, the search works better with a wall for each smooth piece.
    [[nodiscard]] virtual int wall_count() const { return 1; }

    // The defaults below are valid for any shape. Exact answers give stronger bounds, sooner.
    // If the shape is not convex, leave the next two as they are: they then describe its tangent walls alone.

    /// A convex polygon, anticlockwise, that covers every possible centre of a circle of this radius.
    /// Empty only if there is none.
    [[nodiscard]] virtual std::vector<Point> centre_domain(double radius) const;

    /// The area and the perimeter of the set of those centres, or upper bounds on them. Radius 0 measures the
    /// region itself.
    [[nodiscard]] virtual Measure centre_measure(double radius) const;

    [[nodiscard]] virtual Symmetry symmetry() const { return {}; }

    /// The centre of a largest circle that fits.
    [[nodiscard]] virtual Point deepest_point() const;

    [[nodiscard]] virtual WallKind wall_kind(int /*index*/) const { return WallKind::tangent; }

    /// The region's area, or an upper bound on it.
    [[nodiscard]] virtual double floor_area() const;

    [[nodiscard]] Wall nearest_wall(Point from) const;

    /// The box around `centre_domain(radius)`, which must not be empty.
    [[nodiscard]] Box centre_box(double radius) const;

    /// By how much a plan may violate each distance in this container, so that exact fits fit.
    [[nodiscard]] double tolerance() const { return relative_tolerance * bounds().longer_side(); }
};

using SharedRegion = std::shared_ptr<const Region>;

/// The contract test for a shape: it probes each promise of `Region` at a few hundred points, and names the
/// first one that is broken. A broken promise can make a bound false, so the solver runs it on every shape of
/// a user's.
[[nodiscard]] std::optional<std::string> find_fault(const Region& region);

} // namespace rcpp
