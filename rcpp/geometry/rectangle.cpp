#include "rcpp/geometry/rectangle.hpp"

#include <fmt/format.h>

namespace rcpp {

std::string Rectangle::name() const {
    return fmt::format("rect:{}x{}", width_, height_);
}

Wall Rectangle::wall(int index, Point from) const {
    switch (index) {
    case 0:
        return {from.x, {1, 0}};
    case 1:
        return {from.y, {0, 1}};
    case 2:
        return {width_ - from.x, {-1, 0}};
    default:
        return {height_ - from.y, {0, -1}};
    }
}

std::vector<Point> Rectangle::centre_domain(double radius) const {
    if (2 * radius > std::min(width_, height_))
        return {};
    const double right = width_ - radius;
    const double top = height_ - radius;
    return {{radius, radius}, {right, radius}, {right, top}, {radius, top}};
}

Measure Rectangle::centre_measure(double radius) const {
    const double width = std::max(width_ - 2 * radius, 0.0);
    const double height = std::max(height_ - 2 * radius, 0.0);
    return {width * height, 2 * (width + height)};
}

Symmetry Rectangle::symmetry() const {
    Symmetry symmetry;
    symmetry.mirrors = {{{-1, 0}, -width_ / 2}, {{0, -1}, -height_ / 2}};
    if (width_ == height_)
        symmetry.mirrors.push_back({{1, -1}, 0});
    return symmetry;
}

} // namespace rcpp
