#include "rcpp/region.hpp"

#include "rcpp/geometry/convex.hpp"
#include "rcpp/geometry/hull.hpp"
#include "rcpp/geometry/simple_polygon.hpp"

#include <fmt/format.h>

#include <set>

namespace rcpp {
namespace {

using Fault = std::optional<std::string>;

constexpr int samples = 500;
constexpr int rays = 256;
constexpr std::size_t partners = 64;
constexpr int area_grid = 200;
constexpr int bisections = 60;
constexpr std::size_t most_reflections = 1000;

/// In slacks: how far a rotation, or several reflections in a row, may take the boundary outwards. A proof
/// has ten slacks, of which the errors of the shape's distances may take three.
constexpr double most_drift_in_slacks = 4;

/// Indices of mirrors, in the order in which they are applied.
using Reflections = std::vector<std::size_t>;

Fault broken_at(Point point, std::string_view promise) {
    return fmt::format("at ({}, {}), {}", point.x, point.y, promise);
}

class Contract {
public:
    explicit Contract(const Region& region)
        : region_(region), box_(region.bounds()), slack_(region.tolerance() / 10),
          deepest_(region.deepest_point()), is_convex_(is_convex(region)) {
        // Steps of the plastic number spread points evenly, over a box somewhat larger than the region.
        for (int index = 0; index < samples; ++index)
            points_.push_back(box_.centre() +
                              1.3 * Point{box_.width() * std::remainder(index * 0.7548776662466927, 1),
                                          box_.height() * std::remainder(index * 0.5698402909980532, 1)});
    }

    [[nodiscard]] Fault find_fault() const {
        for (const auto test : {&Contract::wall_fault, &Contract::obstacle_fault, &Contract::distance_fault,
                                &Contract::tangent_fault, &Contract::centres_fault, &Contract::area_fault,
                                &Contract::symmetry_fault, &Contract::drift_fault})
            if (Fault fault = (this->*test)())
                return fault;
        return std::nullopt;
    }

private:
    [[nodiscard]] double depth(Point point) const { return region_.nearest_wall(point).distance; }

    [[nodiscard]] bool is_tangent(int wall) const { return region_.wall_kind(wall) == WallKind::tangent; }

    /// Points all round the boundary of the set of centres. If that is convex, they are anticlockwise. If
    /// not, the rays begin all over it.
    [[nodiscard]] std::vector<Point> rim(double radius) const {
        std::vector<Point> rim;
        for (int ray = 0; ray < rays; ++ray) {
            const double angle = 2 * std::numbers::pi * ray / rays;
            Point step = Point{box_.width() * std::cos(angle), box_.height() * std::sin(angle)};
            const Point sample = points_[static_cast<std::size_t>(ray)];
            Point inside = !is_convex_ && depth(sample) >= radius ? sample : deepest_;
            for (int bisection = 0; bisection < bisections; ++bisection, step = 0.5 * step)
                if (depth(inside + step) >= radius)
                    inside = inside + step;
            rim.push_back(inside);
        }
        return rim;
    }

    [[nodiscard]] Fault wall_fault() const {
        for (const Point point : points_) {
            for (int index = 0; index < region_.wall_count(); ++index) {
                const Wall wall = region_.wall(index, point);
                if (!std::isfinite(wall.distance + wall.curvature) ||
                    (wall.curvature < 0 && is_tangent(index)))
                    return broken_at(point, "wall() must give a finite distance and curvature, and for a "
                                            "tangent wall a curvature of 0 or more");
                if (!(std::abs(length(wall.inward) - 1) <= 1e-12))
                    return broken_at(point, "wall() must give a normal of length 1");
            }
        }
        return std::nullopt;
    }

    [[nodiscard]] Fault distance_fault() const {
        for (const Point point : points_) {
            const Wall wall = region_.nearest_wall(point);
            if (wall.distance > 0 && !(std::abs(depth(point - wall.distance * wall.inward)) <= slack_))
                return broken_at(point,
                                 "going wall()'s distance against its normal must lead to the boundary");
        }
        if (!(depth(deepest_) > 0))
            return broken_at(deepest_,
                             "deepest_point() must lie inside, where wall()'s distances are positive");
        for (const Point point : rim(0))
            if (std::max({box_.low.x - point.x, point.x - box_.high.x, box_.low.y - point.y,
                          point.y - box_.high.y}) > slack_)
                return broken_at(point, "the region reaches beyond bounds()");
        for (const Point point : points_)
            if (depth(point) > depth(deepest_) + slack_)
                return broken_at(point, "the region is deeper than at deepest_point(); it must be convex, or "
                                        "say otherwise by wall_kind()");
        return std::nullopt;
    }

    [[nodiscard]] Fault tangent_fault() const {
        const std::vector<Point> boundary = rim(0);
        for (const Point point : points_) {
            for (int index = 0; index < region_.wall_count(); ++index) {
                const Wall wall = region_.wall(index, point);
                for (const Point other : boundary)
                    if (wall.distance + dot(wall.inward, other - point) < -slack_ && is_tangent(index))
                        return broken_at(point, "wall()'s tangent cuts through the region, which must be "
                                                "convex, or say otherwise by wall_kind()");
            }
        }
        return std::nullopt;
    }

    /// Each point is compared with the others, and with some that are close to it.
    [[nodiscard]] Fault obstacle_fault() const {
        for (int index = 0; index < region_.wall_count(); ++index) {
            for (std::size_t own = 0; own < points_.size() && !is_tangent(index); ++own) {
                const Point point = points_[own];
                const Wall wall = region_.wall(index, point);
                for (std::size_t step = 1; step <= partners; ++step) {
                    const Point way = std::ldexp(1.0, -static_cast<int>(step % 8)) *
                                      (points_[(own + step) % points_.size()] - point);
                    const double rise = region_.wall(index, point + way).distance - wall.distance;
                    if (!(std::abs(rise) <= length(way) + slack_))
                        return broken_at(point,
                                         "wall()'s distance must change no faster than the point moves");
                    if (region_.wall_kind(index) == WallKind::block && rise < dot(wall.inward, way) - slack_)
                        return broken_at(point, "what lies beyond a wall of the kind block must be convex, "
                                                "and its distance the true one; or give it the kind any");
                }
            }
        }
        return std::nullopt;
    }

    /// Squares around the points of a grid that lie deep enough are wholly inside.
    [[nodiscard]] Fault area_fault() const {
        double least = is_convex_ ? measure_of(rim(0)).area : 0;
        const Point cell = (1.0 / area_grid) * (box_.high - box_.low);
        for (int row = 0; !is_convex_ && row < area_grid; ++row)
            for (int column = 0; column < area_grid; ++column)
                if (depth(box_.low + Point{(column + 0.5) * cell.x, (row + 0.5) * cell.y}) >=
                    length(cell) / 2)
                    least += cell.x * cell.y;
        if (!(region_.floor_area() >= least - 4 * slack_ * box_.longer_side()))
            return fmt::format("floor_area() must give at least {}", least);
        return std::nullopt;
    }

    [[nodiscard]] Fault centres_fault() const {
        for (const double share : {0.0, 0.05, 0.3, 0.6, 0.9, 0.999}) {
            const double radius = share * depth(deepest_);
            const std::vector<Point> centres = rim(radius);
            const std::vector<Point> domain = region_.centre_domain(radius);
            for (const Point centre : centres)
                if (!covers(domain, centre))
                    return broken_at(
                        centre,
                        fmt::format("centre_domain({}) must cover this centre, anticlockwise", radius));
            const Measure least = measure_of(is_convex_ ? centres : convex_hull(centres));
            const Measure stated = region_.centre_measure(radius);
            if (!(stated.area >= least.area - slack_ * least.perimeter &&
                  stated.perimeter >= least.perimeter - slack_))
                return fmt::format(
                    "centre_measure({}) must give an area of at least {} and a perimeter of at least {}",
                    radius, least.area, least.perimeter);
        }
        return std::nullopt;
    }

    [[nodiscard]] bool covers(std::span<const Point> polygon, Point point) const {
        for (std::size_t index = 0, before = polygon.size() - 1; index < polygon.size(); before = index++) {
            const Point edge = polygon[index] - polygon[before];
            if (length(edge) > 1e4 * slack_ && cross(edge, point - polygon[before]) < -slack_ * length(edge))
                return false;
        }
        return !polygon.empty() && box_of(polygon).longer_side() > 0;
    }

    [[nodiscard]] Fault symmetry_fault() const {
        const Symmetry symmetry = region_.symmetry();
        const auto differs = [&](Point point, Point image) {
            return depth(point) > 0 && !(std::abs(depth(image) - depth(point)) <= slack_);
        };
        for (const Point point : points_) {
            for (const HalfPlane& mirror : symmetry.mirrors)
                if (differs(point, reflected(point, mirror)))
                    return broken_at(point, "the region is not the same in a mirror of symmetry()");
            if (!way_inside(point, symmetry.mirrors))
                return broken_at(point, "no image of this point lies inside all mirrors of symmetry()");
            if (!symmetry.pivot)
                continue;
            const Point on_ray = *symmetry.pivot + Point{length(point - *symmetry.pivot), 0};
            const auto moves_it = [&](const HalfPlane& mirror) {
                return length(reflected(on_ray, mirror) - on_ray) > slack_;
            };
            if (differs(point, on_ray) || std::ranges::any_of(symmetry.mirrors, moves_it))
                return broken_at(
                    point, "with a pivot, the region must be a disc, and a mirror must follow the x axis");
        }
        return std::nullopt;
    }

    /// A whole packing follows the reflections that take one point inside all mirrors, and their errors add
    /// up. If the boundary's image stays in the region, so does that of every circle. The boundary also shows
    /// a false mirror of a shape so thin that none of `points_` lies in it.
    [[nodiscard]] Fault drift_fault() const {
        const Symmetry symmetry = region_.symmetry();
        const std::vector<Point> boundary = rim(0);
        const double drift = most_drift_in_slacks * slack_;
        std::set<Reflections> ways;
        for (const std::vector<Point>* starts : {&points_, &boundary})
            for (const Point start : *starts)
                if (std::optional<Reflections> way = way_inside(start, symmetry.mirrors))
                    ways.insert(std::move(*way));
        for (const Point point : boundary) {
            if (symmetry.pivot && !(length(point - *symmetry.pivot) <= depth(*symmetry.pivot) + drift))
                return broken_at(point, "with a pivot, the region must be a disc around it");
            for (const Reflections& way : ways) {
                Point image = point;
                for (const std::size_t mirror : way)
                    image = reflected(image, symmetry.mirrors[mirror]);
                if (!(depth(image) >= -drift))
                    return broken_at(point, "reflections in the mirrors of symmetry() take the boundary out "
                                            "of the region; give more exact mirrors, or fewer");
            }
        }
        return std::nullopt;
    }

    /// The reflections that take the point inside all mirrors, if any do.
    [[nodiscard]] std::optional<Reflections> way_inside(Point point,
                                                        std::span<const HalfPlane> mirrors) const {
        for (Reflections way; way.size() < most_reflections;) {
            const auto mirror = std::ranges::find_if(mirrors, [&](const HalfPlane& each) {
                return dot(each.normal, point) - each.offset < -slack_ * length(each.normal);
            });
            if (mirror == mirrors.end())
                return way;
            point = reflected(point, *mirror);
            way.push_back(static_cast<std::size_t>(mirror - mirrors.begin()));
        }
        return std::nullopt;
    }

    const Region& region_;
    Box box_;
    double slack_;
    Point deepest_;
    bool is_convex_;
    std::vector<Point> points_;
};

} // namespace

std::optional<std::string> find_fault(const Region& region) {
    const Box box = region.bounds();
    if (!(box.width() > 0 && box.height() > 0 && std::isfinite(box.longer_side())))
        return "bounds() must have a positive width and height";
    if (region.wall_count() < 1 || region.name().empty())
        return "a region needs a wall and a name";
    return Contract(region).find_fault();
}

} // namespace rcpp
