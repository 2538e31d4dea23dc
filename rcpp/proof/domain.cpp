#include "rcpp/proof/domain.hpp"

#include "rcpp/proof/counting.hpp"

#include <algorithm>
#include <limits>

namespace rcpp {
namespace {

/// For points that are 1 apart. In a strip that is h < 1 high, they are √(1 − h²) apart lengthwise.
double most_points_in_strips(double length, double height) {
    constexpr double rounding = 1e-12;
    const double strips = std::floor(height + rounding) + 1;
    const double squared_step = 1 - rounding - squared(height / strips);
    if (squared_step <= 0) // strips that are all but 1 high bound nothing
        return std::numeric_limits<double>::infinity();
    return strips * (std::floor(length / std::sqrt(squared_step)) + 1);
}

/// The part of a polygon on one side of a line. Rounding may make each edge cross the line.
struct Clipped {
    std::array<Point, 2 * Vertices::room + 1> points;
    std::size_t size = 0;
    bool is_whole = true;

    Clipped(const Vertices& polygon, const HalfPlane& side) {
        const auto height = [&](Point point) { return dot(side.normal, point) - side.offset; };
        for (std::size_t index = 0, before = polygon.size - 1; index < polygon.size; before = index++) {
            const double from = height(polygon[before]);
            const double to = height(polygon[index]);
            if ((from < 0 && to > 0) || (from > 0 && to < 0))
                append(polygon[before] + (from / (from - to)) * (polygon[index] - polygon[before]));
            if (to >= 0)
                append(polygon[index]);
            else
                is_whole = false;
        }
    }

    void append(Point point) {
        if (size == 0 || point != points[size - 1])
            points[size++] = point;
    }

    [[nodiscard]] std::span<const Point> vertices() const { return {points.data(), size}; }
};

} // namespace

Domain::Domain(std::span<const Point> vertices) {
    if (vertices.empty())
        return;
    Box box{vertices.front(), vertices.front()};
    for (const Point vertex : vertices)
        box.include(vertex);
    const std::array corners{box.low, Point{box.high.x, box.low.y}, box.high, Point{box.low.x, box.high.y}};
    if (vertices.size() > Vertices::room)
        vertices = corners;
    for (std::size_t index = 0; index < Vertices::room; ++index) {
        const Point vertex = vertices[std::min(index, vertices.size() - 1)];
        vertices_.x[index] = vertex.x;
        vertices_.y[index] = vertex.y;
    }
    vertices_.box = box;
    vertices_.size = vertices.size();
}

Point Domain::middle() const {
    Point sum;
    for (std::size_t index = 0; index < vertices_.size; ++index)
        sum = sum + vertices_[index];
    return (1 / static_cast<double>(vertices_.size)) * sum;
}

double Domain::farthest_along(Point direction) const {
    double farthest = -std::numeric_limits<double>::infinity();
    if (!is_empty())
        for (std::size_t index = 0; index < Vertices::room; ++index)
            farthest = std::max(farthest, dot(direction, vertices_[index]));
    return farthest;
}

int Domain::capacity(double distance) const {
    if (is_empty())
        return 0;
    // Two points need a diameter of `distance`, and the diameter is reached at two vertices.
    if (extent() < distance &&
        Shadow{vertices_, squared(distance)}.covered(vertices_) == (1U << vertices_.size) - 1)
        return 1;
    Measure measure;
    for (std::size_t index = 0, before = Vertices::room - 1; index < Vertices::room; before = index++) {
        measure.area += cross(vertices_[before] - vertices_[0], vertices_[index] - vertices_[0]) / 2;
        measure.perimeter += length(vertices_[index] - vertices_[before]);
    }
    measure.area = std::abs(measure.area);
    const double width = box().width() / distance;
    const double height = box().height() / distance;
    return static_cast<int>(
        std::min<double>({most_points(measure, distance), most_points_in_strips(width, height),
                          most_points_in_strips(height, width), std::numeric_limits<int>::max()}));
}

bool Domain::keep(const HalfPlane& side) {
    const Clipped clipped(vertices_, side);
    if (clipped.is_whole || clipped.size > Vertices::room)
        return false;
    *this = Domain(clipped.vertices());
    return true;
}

Domain Domain::part(const HalfPlane& side) const {
    return Domain(Clipped(vertices_, side).vertices());
}

} // namespace rcpp
