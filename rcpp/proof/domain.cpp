#include "rcpp/proof/domain.hpp"

#include "rcpp/geometry/convex.hpp"
#include "rcpp/proof/counting.hpp"

#include <algorithm>
#include <bit>
#include <limits>

namespace rcpp {
namespace {

/// Only `part` goes beyond this, so it almost always has room for its one more vertex.
constexpr std::size_t ordinary_vertices = Domain::most_vertices - 3;

bool has(unsigned set, std::size_t index) {
    return ((set >> index) & 1U) != 0;
}

/// For points that are 1 apart. In a strip that is h < 1 high, they are √(1 − h²) apart lengthwise.
double most_points_in_strips(double length, double height) {
    constexpr double rounding = 1e-12;
    const double strips = std::floor(height + rounding) + 1;
    const double squared_step = 1 - rounding - squared(height / strips);
    if (squared_step <= 0) // strips that are all but 1 high bound nothing
        return std::numeric_limits<double>::infinity();
    return strips * (std::floor(length / std::sqrt(squared_step)) + 1);
}

} // namespace

Domain::Domain(std::span<const Point> vertices) {
    if (vertices.size() < most_vertices) {
        for (const Point vertex : vertices)
            append(vertex);
        return;
    }
    cover(box_of(vertices));
}

void Domain::cover(Box box) {
    vertices_.size = 0;
    for (const Point corner : corners_of(box))
        append(corner);
}

inline void Domain::append(Point vertex) {
    if (vertices_.size == 0)
        box_ = {vertex, vertex};
    else if (vertex == vertices_[vertices_.size - 1])
        return;
    box_.include(vertex);
    vertices_.x[vertices_.size] = vertex.x;
    vertices_.y[vertices_.size++] = vertex.y;
}

Point Domain::middle() const {
    Point sum;
    for (std::size_t index = 0; index < vertices_.size; ++index)
        sum = sum + vertices_[index];
    return (1 / static_cast<double>(vertices_.size)) * sum;
}

double Domain::farthest_along(Point direction) const {
    double farthest = -std::numeric_limits<double>::infinity();
    for (std::size_t index = 0; index < vertices_.size; ++index)
        farthest = std::max(farthest, dot(direction, vertices_[index]));
    return farthest;
}

int Domain::capacity(double distance) const {
    if (is_empty())
        return 0;
    // Two points need a diameter of `distance`, and the diameter is reached at two vertices.
    bool holds_two = extent() >= distance;
    for (std::size_t a = 1; a < vertices_.size && !holds_two; ++a)
        for (std::size_t b = 0; b < a; ++b)
            holds_two = holds_two || squared_length(vertices_[a] - vertices_[b]) >= squared(distance);
    if (!holds_two)
        return 1;
    Measure measure;
    for (std::size_t index = 0, before = vertices_.size - 1; index < vertices_.size; before = index++) {
        measure.area += cross(vertices_[before] - vertices_[0], vertices_[index] - vertices_[0]) / 2;
        measure.perimeter += length(vertices_[index] - vertices_[before]);
    }
    measure.area = std::abs(measure.area);
    const double width = box_.width() / distance;
    const double height = box_.height() / distance;
    return static_cast<int>(
        std::min<double>({most_points(measure, distance), most_points_in_strips(width, height),
                          most_points_in_strips(height, width), std::numeric_limits<int>::max()}));
}

/// Replaces each run of removed vertices by the points where its two edges leave the removed set. That set
/// is convex, so the piece that is cut off lies inside it.
template <class Crossing>
bool Domain::cut(unsigned removed, std::size_t limit, Crossing crossing) {
    if (removed == 0)
        return false;
    const unsigned all = (1U << vertices_.size) - 1;
    const unsigned after_removed = ((removed << 1U) | (removed >> (vertices_.size - 1))) & all;
    const unsigned crossed = removed ^ after_removed; // bit i: the edge that ends at vertex i
    const int count = std::popcount((all & ~removed) | (crossed << most_vertices));
    if (static_cast<std::size_t>(count) > std::max(limit, vertices_.size))
        return false;

    const Vertices old = vertices_;
    vertices_.size = 0;
    for (std::size_t index = 0, before = old.size - 1; index < old.size; before = index++) {
        const bool is_removed = has(removed, index);
        if (has(crossed, index))
            append(crossing(old[is_removed ? index : before], old[is_removed ? before : index]));
        if (!is_removed)
            append(old[index]);
    }
    if (vertices_.size > 1 && vertices_[0] == vertices_[vertices_.size - 1])
        --vertices_.size;
    return true;
}

bool Domain::keep(const HalfPlane& side) {
    return clip(side, ordinary_vertices);
}

Domain Domain::part(const HalfPlane& side) const {
    Domain part = *this;
    if (vertices_.size == most_vertices) // the cut might not have room
        part.cover(box_);
    part.clip(side, most_vertices);
    return part;
}

bool Domain::clip(const HalfPlane& side, std::size_t limit) {
    const auto height = [&](Point point) { return dot(side.normal, point) - side.offset; };
    unsigned removed = 0;
    for (std::size_t index = 0; index < vertices_.size; ++index)
        removed |= (height(vertices_[index]) < 0 ? 1U : 0U) << index;
    return cut(removed, limit, [&](Point outside, Point inside) {
        return outside + (height(outside) / (height(outside) - height(inside))) * (inside - outside);
    });
}

bool Domain::keep_away(const Domain& other, double distance) {
    const Shadow shadow{other.vertices_, squared(distance)};
    return cut(shadow.covered(vertices_), ordinary_vertices,
               [&](Point from, Point to) { return from + shadow.exit(from, to - from) * (to - from); });
}

} // namespace rcpp
