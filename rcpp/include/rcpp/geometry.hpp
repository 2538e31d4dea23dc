#pragma once

#include <algorithm>
#include <cmath>
#include <numbers>

namespace rcpp {

constexpr double squared(double value) {
    return value * value;
}

struct Point {
    double x = 0;
    double y = 0;

    bool operator==(const Point&) const = default;
};

constexpr Point operator+(Point a, Point b) {
    return {a.x + b.x, a.y + b.y};
}
constexpr Point operator-(Point a, Point b) {
    return {a.x - b.x, a.y - b.y};
}
constexpr Point operator*(double factor, Point a) {
    return {factor * a.x, factor * a.y};
}
constexpr double dot(Point a, Point b) {
    return a.x * b.x + a.y * b.y;
}
constexpr double cross(Point a, Point b) {
    return a.x * b.y - a.y * b.x;
}
constexpr double squared_length(Point a) {
    return dot(a, a);
}
inline double length(Point a) {
    return std::sqrt(squared_length(a));
}

/// A quarter turn, anticlockwise.
constexpr Point turned(Point a) {
    return {-a.y, a.x};
}

struct Circle {
    Point centre;
    double radius = 0;
};

constexpr double circle_area(double radius) {
    return std::numbers::pi * radius * radius;
}

struct Box {
    Point low;
    Point high;

    [[nodiscard]] double width() const { return high.x - low.x; }
    [[nodiscard]] double height() const { return high.y - low.y; }
    [[nodiscard]] double longer_side() const { return std::max(width(), height()); }
    [[nodiscard]] Point centre() const { return 0.5 * (low + high); }

    void include(Point point) {
        low = {std::min(low.x, point.x), std::min(low.y, point.y)};
        high = {std::max(high.x, point.x), std::max(high.y, point.y)};
    }
};

struct Measure {
    double area = 0;
    double perimeter = 0;
};

/// The points p with dot(normal, p) ≥ offset.
struct HalfPlane {
    Point normal;
    double offset = 0;
};

} // namespace rcpp
