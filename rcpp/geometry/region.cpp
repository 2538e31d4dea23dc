#include "rcpp/region.hpp"

#include "rcpp/geometry/convex.hpp"
#include "rcpp/geometry/hull.hpp"
#include "rcpp/geometry/survey.hpp"

#include <stdexcept>

namespace rcpp {
namespace {

constexpr int most_cuts = 20;

/// Each takes at least 4/9 of the area, so together they leave no more than a rounding error.
constexpr int most_deepening_cuts = 150;

} // namespace

/// Every centre is at least its radius inside each tangent. So the vertex that protrudes most is cut off by
/// one.
std::vector<Point> Region::centre_domain(double radius) const {
    if (!is_convex(*this))
        return TangentHull(*this).centre_domain(radius);
    const Box box{bounds().low + Point{radius, radius}, bounds().high - Point{radius, radius}};
    if (box.width() < 0 || box.height() < 0)
        return {};
    std::vector<Point> vertices = corners_of(box);
    for (int cuts = 0; cuts < most_cuts; ++cuts) {
        std::optional<HalfPlane> tangent;
        double deepest = 1e-12 * box.longer_side();
        for (const Point vertex : vertices) {
            if (const Wall nearest = nearest_wall(vertex); radius - nearest.distance > deepest) {
                deepest = radius - nearest.distance;
                tangent = {nearest.inward, dot(nearest.inward, vertex) + deepest};
            }
        }
        if (!tangent)
            break;
        clip(vertices, *tangent);
    }
    return vertices;
}

/// A convex set has no more area and no more perimeter than one that covers it.
Measure Region::centre_measure(double radius) const {
    const Measure measure = measure_of(centre_domain(radius));
    return {std::abs(measure.area), measure.perimeter};
}

/// A deeper point is further inside every tangent than the deepest so far is inside the region. If it is
/// deeper by d, no point within d of it is ever cut off. So once the candidates are a sliver, there is no
/// such point.
Point Region::deepest_point() const {
    if (!is_convex(*this))
        return surveyed_deepest_point(*this);
    std::vector<Point> candidates = corners_of(bounds());
    Point deepest = bounds().centre();
    double depth = nearest_wall(deepest).distance;
    for (int cuts = 0; cuts < most_deepening_cuts && candidates.size() > 2; ++cuts) {
        const Point point = centroid_of(candidates);
        const Wall nearest = nearest_wall(point);
        if (nearest.distance > depth) {
            deepest = point;
            depth = nearest.distance;
        }
        clip(candidates,
             {nearest.inward, dot(nearest.inward, point) + std::max(depth, 0.0) - nearest.distance});
    }
    return deepest;
}

double Region::floor_area() const {
    return is_convex(*this) ? centre_measure(0).area : surveyed_area(*this);
}

Wall Region::nearest_wall(Point from) const {
    Wall nearest = wall(0, from);
    for (int index = 1, count = wall_count(); index < count; ++index)
        if (const Wall other = wall(index, from); other.distance < nearest.distance)
            nearest = other;
    return nearest;
}

Box Region::centre_box(double radius) const {
    const std::vector<Point> corners = centre_domain(radius);
    if (corners.empty())
        throw std::logic_error("a circle that has no room was to be placed");
    return box_of(corners);
}

} // namespace rcpp
