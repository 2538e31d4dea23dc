#include "rcpp/geometry/convex.hpp"

namespace rcpp {

std::vector<Point> corners_of(const Box& box) {
    return {box.low, {box.high.x, box.low.y}, box.high, {box.low.x, box.high.y}};
}

Box box_of(std::span<const Point> points) {
    Box box{points.front(), points.front()};
    for (const Point point : points)
        box.include(point);
    return box;
}

Measure measure_of(std::span<const Point> vertices) {
    Measure measure;
    for (std::size_t index = 0, before = vertices.size() - 1; index < vertices.size(); before = index++) {
        measure.area += cross(vertices[before] - vertices[0], vertices[index] - vertices[0]) / 2;
        measure.perimeter += length(vertices[index] - vertices[before]);
    }
    return measure;
}

Point centroid_of(std::span<const Point> vertices) {
    Point centroid = box_of(vertices).centre();
    double area = 0;
    for (std::size_t index = 2; index < vertices.size(); ++index) {
        const Point from = vertices[index - 1] - vertices[0];
        const Point to = vertices[index] - vertices[0];
        const double triangle = std::abs(cross(from, to));
        area += triangle;
        if (area > 0)
            centroid = centroid + triangle / area * (vertices[0] + 1.0 / 3 * (from + to) - centroid);
    }
    return centroid;
}

void clip(std::vector<Point>& vertices, const HalfPlane& side) {
    const auto height = [&](Point point) { return dot(side.normal, point) - side.offset; };
    std::vector<Point> kept;
    kept.reserve(vertices.size() + 1);
    for (std::size_t index = 0, before = vertices.size() - 1; index < vertices.size(); before = index++) {
        const double from = height(vertices[before]);
        const double to = height(vertices[index]);
        if ((from < 0 && to > 0) || (from > 0 && to < 0))
            kept.push_back(vertices[before] + (from / (from - to)) * (vertices[index] - vertices[before]));
        if (to >= 0)
            kept.push_back(vertices[index]);
    }
    vertices = std::move(kept);
}

Point reflected(Point point, const HalfPlane& mirror) {
    return point -
           (2 * (dot(mirror.normal, point) - mirror.offset) / squared_length(mirror.normal)) * mirror.normal;
}

} // namespace rcpp
