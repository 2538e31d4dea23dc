#include "rcpp/geometry/polygon.hpp"

#include "rcpp/geometry/convex.hpp"
#include "rcpp/geometry/outline.hpp"
#include "rcpp/geometry/simple_polygon.hpp"

namespace rcpp {
namespace {

/// Of the longer side: how far several reflections in a row may take a vertex from the one that it stands
/// for. It is a quarter of the tolerance.
constexpr double most_drift = 25 * same_shape;

HalfPlane side_after(std::span<const Point> vertices, std::size_t index) {
    const Point edge = vertices[(index + 1) % vertices.size()] - vertices[index];
    const Point inward = (1 / length(edge)) * turned(edge);
    return {inward, dot(inward, vertices[index])};
}

} // namespace

bool Polygon::is_convex(std::span<const Point> given) {
    const std::vector<Point> vertices = anticlockwise(given);
    const double size = box_of(vertices).longer_side();
    double turn = 0;
    for (std::size_t index = 0; index < vertices.size(); ++index) {
        const HalfPlane side = side_after(vertices, index);
        for (const Point vertex : vertices)
            if (dot(side.normal, vertex) - side.offset < -same_shape * size)
                return false;
        const Point after = side_after(vertices, (index + 1) % vertices.size()).normal;
        turn += std::abs(std::atan2(cross(side.normal, after), dot(side.normal, after)));
    }
    return turn < 3 * std::numbers::pi;
}

Polygon::Polygon(std::span<const Point> vertices)
    : vertices_(anticlockwise(vertices)), bounds_(box_of(vertices)) {
    for (std::size_t index = 0; index < vertices_.size(); ++index)
        sides_.push_back(side_after(vertices_, index));
}

std::string Polygon::name() const {
    return "polygon:" + text_of(vertices_);
}

Wall Polygon::wall(int index, Point from) const {
    const HalfPlane& side = sides_[static_cast<std::size_t>(index)];
    return {dot(side.normal, from) - side.offset, side.normal};
}

std::vector<Point> Polygon::centre_domain(double radius) const {
    // Beginning with a larger box leaves no cut that only rounding decides.
    const double rim = bounds_.longer_side() / 8 + std::abs(radius);
    std::vector<Point> domain = corners_of({bounds_.low - Point{rim, rim}, bounds_.high + Point{rim, rim}});
    for (const HalfPlane& side : sides_)
        clip(domain, {side.normal, side.offset + radius});
    return domain;
}

Symmetry Polygon::symmetry() const {
    return symmetry_of(vertices_);
}

/// All axes of symmetry meet in the vertices' centroid. The wedge between two of them holds an image of every
/// point. Why axes that are only nearly true lose no packing is shown in docs/branch-and-prune.md.
Symmetry symmetry_of(std::span<const Point> vertices) {
    const std::size_t count = vertices.size();
    const double size = box_of(vertices).longer_side();
    Point centroid;
    for (const Point vertex : vertices)
        centroid = centroid + (1 / static_cast<double>(count)) * vertex;
    std::vector<HalfPlane> mirrors;
    double error = 0; // the furthest that a mirror takes a vertex from its counterpart
    // The axes are found in the order of their angles, so the first two bound the narrowest wedge.
    for (std::size_t image = 0; image < count && mirrors.size() < 2; ++image) { // of the first vertex
        const Point across = image > 0 ? vertices[image] - vertices[0] : turned(vertices[0] - centroid);
        if (length(across) == 0)
            continue;
        const Point normal = (1 / length(across)) * across;
        const HalfPlane mirror{normal, dot(normal, centroid)};
        double own_error = 0;
        for (std::size_t index = 0; index < count && own_error <= same_shape * size; ++index)
            own_error = std::max(own_error, length(reflected(vertices[index], mirror) -
                                                   vertices[(image + count - index) % count]));
        if (own_error <= same_shape * size) {
            mirrors.push_back(mirror);
            error = std::max(error, own_error);
        }
    }
    if (mirrors.size() == 2) {
        if (dot(mirrors[0].normal, mirrors[1].normal) > 0)
            mirrors[1] = {-1 * mirrors[1].normal, -mirrors[1].offset};
        // A point needs fewer than π / wedge + 1 reflections, and their errors can add up.
        const double wedge = std::atan2(std::abs(cross(mirrors[0].normal, mirrors[1].normal)),
                                        -dot(mirrors[0].normal, mirrors[1].normal));
        if ((std::numbers::pi + wedge) * error >= wedge * most_drift * size)
            mirrors.pop_back();
    }
    return {std::nullopt, std::move(mirrors)};
}

} // namespace rcpp
