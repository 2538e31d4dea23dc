#include "rcpp/geometry/polygon.hpp"

#include "rcpp/geometry/convex.hpp"
#include "rcpp/geometry/outline.hpp"

#include <fmt/format.h>

namespace rcpp {
namespace {

/// Of the longer side. Rounding would turn a shorter edge by more than `same_shape`.
constexpr double least_edge = 1e-4;

/// Of the longer side: how far several reflections in a row may take a vertex from the one that it stands
/// for. It is a quarter of the tolerance.
constexpr double most_drift = 25 * same_shape;

std::vector<Point> anticlockwise(std::span<const Point> given) {
    std::vector<Point> vertices(given.begin(), given.end());
    if (vertices.size() > 1 && vertices.front() == vertices.back())
        vertices.pop_back();
    if (measure_of(vertices).area < 0)
        std::ranges::reverse(vertices);
    return vertices;
}

HalfPlane side_after(std::span<const Point> vertices, std::size_t index) {
    const Point edge = vertices[(index + 1) % vertices.size()] - vertices[index];
    const Point inward = (1 / length(edge)) * turned(edge);
    return {inward, dot(inward, vertices[index])};
}

} // namespace

std::optional<std::string> Polygon::find_fault(std::span<const Point> given) {
    const std::vector<Point> vertices = anticlockwise(given);
    if (vertices.size() < 3 || vertices.size() > most_vertices)
        return fmt::format("the polygon has {} vertices; give from 3 to {}", vertices.size(), most_vertices);
    const double size = box_of(vertices).longer_side();
    for (std::size_t index = 0; index < vertices.size(); ++index) {
        const Point from = vertices[index];
        if (!(length(vertices[(index + 1) % vertices.size()] - from) > least_edge * size))
            return fmt::format(
                "the polygon's edge at {},{} is under a ten-thousandth of its size; leave that "
                "vertex out",
                from.x, from.y);
        const HalfPlane side = side_after(vertices, index);
        for (const Point vertex : vertices)
            if (dot(side.normal, vertex) - side.offset < -same_shape * size)
                return fmt::format("the polygon is not convex at its edge from {},{}; list the corners of a "
                                   "convex one, in order",
                                   from.x, from.y);
    }
    const Measure measure = measure_of(vertices);
    if (!(measure.area > same_shape * squared(size)))
        return "the polygon has no area; its vertices must not lie on one line";
    double turn = 0;
    for (std::size_t index = 0; index < vertices.size(); ++index) {
        const Point before = side_after(vertices, index).normal;
        const Point after = side_after(vertices, (index + 1) % vertices.size()).normal;
        turn += std::abs(std::atan2(cross(before, after), dot(before, after)));
    }
    if (turn > 3 * std::numbers::pi)
        return "the polygon goes round more than once; list each corner once";
    return std::nullopt;
}

Polygon::Polygon(std::span<const Point> vertices)
    : vertices_(anticlockwise(vertices)), bounds_(box_of(vertices)) {
    for (std::size_t index = 0; index < vertices_.size(); ++index)
        sides_.push_back(side_after(vertices_, index));
}

std::string Polygon::name() const {
    std::string name = "polygon:";
    for (const Point vertex : vertices_)
        name += fmt::format("{},{}/", vertex.x, vertex.y);
    name.pop_back();
    return name;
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

/// All axes of symmetry meet in the vertices' centroid. The wedge between two of them holds an image of every
/// point. Why axes that are only nearly true lose no packing is shown in docs/branch-and-prune.md.
Symmetry Polygon::symmetry() const {
    const std::size_t count = vertices_.size();
    const double size = bounds_.longer_side();
    Point centroid;
    for (const Point vertex : vertices_)
        centroid = centroid + (1 / static_cast<double>(count)) * vertex;
    std::vector<HalfPlane> mirrors;
    double error = 0; // the furthest that a mirror takes a vertex from its counterpart
    // The axes are found in the order of their angles, so the first two bound the narrowest wedge.
    for (std::size_t image = 0; image < count && mirrors.size() < 2; ++image) { // of the first vertex
        const Point across = image > 0 ? vertices_[image] - vertices_[0] : turned(vertices_[0] - centroid);
        if (length(across) == 0)
            continue;
        const Point normal = (1 / length(across)) * across;
        const HalfPlane mirror{normal, dot(normal, centroid)};
        double own_error = 0;
        for (std::size_t index = 0; index < count && own_error <= same_shape * size; ++index)
            own_error = std::max(own_error, length(reflected(vertices_[index], mirror) -
                                                   vertices_[(image + count - index) % count]));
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
