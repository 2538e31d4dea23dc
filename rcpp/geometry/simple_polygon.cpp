#include "rcpp/geometry/simple_polygon.hpp"

#include "rcpp/geometry/convex.hpp"
#include "rcpp/geometry/outline.hpp"
#include "rcpp/geometry/polygon.hpp"

#include <fmt/format.h>

#include <stdexcept>

namespace rcpp {
namespace {

constexpr std::size_t most_polygon_vertices = 100;

/// Of the longer side. Rounding would turn a shorter edge by more than `same_shape`.
constexpr double least_edge = 1e-4;

/// Of the longer side: how close a vertex may come to an edge that is not its own.
constexpr double least_gap = 1e-7;

double turn_at(Point before, Point vertex, Point after) {
    return cross(vertex - before, after - vertex);
}

Point at(const Corners& polygon, std::size_t index) {
    return polygon[index % polygon.size()];
}

double gap_to(Point from, Point to, Point point) {
    return length(point - foot_on(from, to, point));
}

/// Where the polygon first touches or crosses itself.
std::optional<Point> find_contact(const Corners& polygon, double gap) {
    for (std::size_t edge = 0; edge < polygon.size(); ++edge) {
        const Point a = polygon[edge];
        const Point b = at(polygon, edge + 1);
        for (std::size_t ahead = 2; ahead < polygon.size(); ++ahead) {
            const Point c = at(polygon, edge + ahead);
            const Point d = at(polygon, edge + ahead + 1);
            const auto parts = [&](Point from, Point to, Point one, Point other) {
                const double least = gap / 2 * length(to - from);
                const std::pair<double, double> sides =
                    std::minmax({turn_at(from, to, one), turn_at(from, to, other)});
                return sides.first < -least && sides.second > least;
            };
            if (gap_to(a, b, c) <= gap || (parts(a, b, c, d) && parts(c, d, a, b)))
                return c;
        }
    }
    return std::nullopt;
}

/// Whether the vertex lies on the line through its neighbours, as far as rounding lets one tell.
bool is_flat(Point before, Point vertex, Point after, double size) {
    return std::abs(turn_at(before, vertex, after)) <= same_shape / 100 * size * length(after - before);
}

bool is_ear(const Corners& polygon, std::size_t tip, double size) {
    const Point a = at(polygon, tip + polygon.size() - 1);
    const Point b = polygon[tip];
    const Point c = at(polygon, tip + 1);
    const auto is_left = [&](Point from, Point to, Point point) {
        return turn_at(from, to, point) > 0 || is_flat(from, point, to, size);
    };
    return turn_at(a, b, c) > 0 && std::ranges::none_of(polygon, [&](Point other) {
               return other != a && other != b && other != c && is_left(a, b, other) &&
                      is_left(b, c, other) && is_left(c, a, other);
           });
}

/// By clipping ears. The triangles' winding numbers add up to the polygon's, and none is negative. So they
/// tile it, however rounding has chosen among them.
std::vector<Corners> triangles_of(Corners rest) {
    const double size = box_of(rest).longer_side();
    std::vector<Corners> triangles;
    for (std::size_t tip = 0, tried = 0; rest.size() > 2; tip %= rest.size()) {
        const Corners triangle{at(rest, tip + rest.size() - 1), rest[tip], at(rest, tip + 1)};
        const bool has_no_area = is_flat(triangle[0], triangle[1], triangle[2], size);
        if (has_no_area || is_ear(rest, tip, size)) {
            if (!has_no_area)
                triangles.push_back(triangle);
            rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(tip));
            tried = 0;
        } else if (++tip, ++tried > rest.size()) {
            throw std::invalid_argument(
                "the polygon is too close to touching itself; widen its narrowest place");
        }
    }
    return triangles;
}

/// Their union, if they share an edge and it is convex.
std::optional<Corners> joined(const Corners& a, const Corners& b) {
    for (std::size_t own = 0; own < a.size(); ++own) {
        const auto other = static_cast<std::size_t>(std::ranges::find(b, a[own]) - b.begin());
        if (other == b.size() || at(b, other + b.size() - 1) != at(a, own + 1))
            continue;
        Corners both;
        for (std::size_t step = 1; step < a.size(); ++step)
            both.push_back(at(a, own + step));
        for (std::size_t step = 0; step + 1 < b.size(); ++step)
            both.push_back(at(b, other + step));
        for (std::size_t index = 0; index < both.size(); ++index)
            if (turn_at(both[index], at(both, index + 1), at(both, index + 2)) < 0)
                return std::nullopt;
        return both;
    }
    return std::nullopt;
}

} // namespace

Corners anticlockwise(std::span<const Point> given) {
    Corners vertices(given.begin(), given.end());
    if (vertices.size() > 1 && vertices.front() == vertices.back())
        vertices.pop_back();
    if (measure_of(vertices).area < 0)
        std::ranges::reverse(vertices);
    return vertices;
}

std::optional<std::string> find_polygon_fault(std::span<const Point> given) {
    const Corners vertices = anticlockwise(given);
    if (vertices.size() < 3 || vertices.size() > most_polygon_vertices)
        return fmt::format("the polygon has {} vertices; give from 3 to {}", vertices.size(),
                           most_polygon_vertices);
    const double size = box_of(vertices).longer_side();
    for (std::size_t index = 0; index < vertices.size(); ++index)
        if (const Point from = vertices[index]; !(length(at(vertices, index + 1) - from) > least_edge * size))
            return fmt::format(
                "the polygon's edge at {},{} is under a ten-thousandth of its size; leave that vertex out",
                from.x, from.y);
    if (!(measure_of(convex_hull(vertices)).area > same_shape * squared(size)))
        return "the polygon has no area; its vertices must not lie on one line";
    if (Polygon::is_convex(vertices))
        return std::nullopt;
    if (const std::optional<Point> contact = find_contact(vertices, least_gap * size))
        return fmt::format(
            "the polygon touches or crosses itself at its edge from {},{}; list each corner once, in order",
            contact->x, contact->y);
    return std::nullopt;
}

/// As by Hertel and Mehlhorn: triangles are joined while that leaves them convex.
std::vector<Corners> convex_pieces(const Corners& polygon) {
    std::vector<Corners> pieces = triangles_of(polygon);
    for (std::size_t own = 0; own < pieces.size(); ++own) {
        for (std::size_t other = own + 1; other < pieces.size(); ++other) {
            if (std::optional<Corners> both = joined(pieces[own], pieces[other])) {
                pieces[own] = std::move(*both);
                pieces.erase(pieces.begin() + static_cast<std::ptrdiff_t>(other));
                other = own;
            }
        }
    }
    return pieces;
}

/// Andrew's monotone chain.
Corners convex_hull(Corners points) {
    const double size = box_of(points).longer_side();
    std::ranges::sort(points, {}, [](Point point) { return std::pair(point.x, point.y); });
    Corners hull;
    for (int side = 0; side < 2; ++side) {
        const std::size_t start = hull.size();
        for (const Point point : points) {
            while (hull.size() > start + 1 && turn_at(hull[hull.size() - 2], hull.back(), point) <= 0)
                hull.pop_back();
            hull.push_back(point);
        }
        hull.pop_back();
        std::ranges::reverse(points);
    }
    for (std::size_t index = hull.size(); index-- > 0 && hull.size() > 3;)
        if (is_flat(at(hull, index + hull.size() - 1), hull[index], at(hull, index + 1), size))
            hull.erase(hull.begin() + static_cast<std::ptrdiff_t>(index));
    return hull;
}

std::vector<Corners> pockets_of(const Corners& polygon) {
    const Corners hull = convex_hull(polygon);
    const double slack = same_shape * box_of(hull).longer_side();
    const auto is_on_hull = [&](Point vertex) {
        for (std::size_t edge = 0; edge < hull.size(); ++edge)
            if (gap_to(hull[edge], at(hull, edge + 1), vertex) <= slack)
                return true;
        return false;
    };
    const auto start = static_cast<std::size_t>(std::ranges::find(polygon, hull.front()) - polygon.begin());
    std::vector<Corners> pockets;
    Corners chain{polygon[start]};
    for (std::size_t step = 1; step <= polygon.size(); ++step) {
        chain.push_back(at(polygon, start + step));
        if (!is_on_hull(chain.back()))
            continue;
        if (chain.size() > 2)
            pockets.emplace_back(chain.rbegin(), chain.rend());
        chain = {chain.back()};
    }
    return pockets;
}

std::string text_of(std::span<const Point> vertices) {
    std::string text;
    for (const Point vertex : vertices)
        text += fmt::format("{}{},{}", text.empty() ? "" : "/", vertex.x, vertex.y);
    return text;
}

} // namespace rcpp
