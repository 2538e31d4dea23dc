#include "rcpp/geometry/ellipse.hpp"

#include <fmt/format.h>

namespace rcpp {
namespace {

constexpr int most_ellipse_steps = 100;

/// The outward normal at the nearest point of the ellipse with half-axes a ≥ b, for a point with no negative
/// coordinate. It is along (x / (s + a² − b²), y / s), where s makes (a x / (s + a² − b²), b y / s) a unit
/// vector. The squared length of that is convex and falls with s, so Newton's method rises to the root from
/// the left.
Point outward_from(Point from, double a, double b) {
    const double focal = (a - b) * (a + b);
    if (from.y < 1e-20 * b) {
        const double cosine = a * from.x < focal ? a * from.x / focal : 1;
        return {b * cosine, a * std::sqrt(1 - squared(cosine))};
    }
    double s = std::max(b * from.y, a * from.x - focal);
    for (int step = 0; step < most_ellipse_steps; ++step) {
        const double u = squared(a * from.x / (s + focal));
        const double v = squared(b * from.y / s);
        const double rise = (u + v - 1) / (2 * (u / (s + focal) + v / s));
        if (!(rise > 1e-15 * s))
            break;
        s += rise;
    }
    return {from.x / (s + focal), from.y / s};
}

/// By the arithmetic-geometric mean.
double perimeter_of(Point axes) {
    constexpr int mean_steps = 12;
    double sum = squared_length(axes) / 2;
    for (int step = 0; step < mean_steps; ++step) {
        sum -= std::ldexp(squared((axes.x - axes.y) / 2), step);
        axes = {(axes.x + axes.y) / 2, std::sqrt(axes.x * axes.y)};
    }
    return 2 * std::numbers::pi * sum / axes.x;
}

} // namespace

std::string Ellipse::name() const {
    return fmt::format("ellipse:{}x{}", axes_.x, axes_.y);
}

/// The distance is that to the tangent with the normal found, so an error in the normal cuts no centre off.
Wall Ellipse::wall(int /*index*/, Point from) const {
    const bool is_upright = axes_.y > axes_.x;
    const auto laid = [&](Point point) { return is_upright ? Point{point.y, point.x} : point; };
    const Point way =
        laid(outward_from(laid({std::abs(from.x), std::abs(from.y)}), laid(axes_).x, laid(axes_).y));
    const Point outward =
        (1 / length(way)) * Point{std::copysign(way.x, from.x), std::copysign(way.y, from.y)};
    const double reach = length({axes_.x * outward.x, axes_.y * outward.y});
    return {reach - dot(outward, from), -1 * outward, reach * squared(reach / (axes_.x * axes_.y))};
}

/// The centres lie in the ellipse whose half-axes are shorter by the radius, since by the triangle inequality
/// that reaches at least as far in every direction.
Measure Ellipse::centre_measure(double radius) const {
    constexpr double rounding = 1 + 1e-12;
    const Point inner = axes_ - Point{radius, radius};
    if (std::min(inner.x, inner.y) <= 0)
        return {0, 4 * std::max({inner.x, inner.y, 0.0})};
    return {rounding * std::numbers::pi * inner.x * inner.y, rounding * perimeter_of(inner)};
}

} // namespace rcpp
