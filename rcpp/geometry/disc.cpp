#include "rcpp/geometry/disc.hpp"

#include <fmt/format.h>

namespace rcpp {

std::string Disc::name() const {
    return fmt::format("circle:{}", radius_);
}

Wall Disc::wall(int /*index*/, Point from) const {
    const double from_centre = length(from);
    const Point inward = from_centre > 0 ? (-1 / from_centre) * from : Point{1, 0};
    return {radius_ - from_centre, inward, 1 / radius_};
}

/// The octagon whose sides touch the disc of centres.
std::vector<Point> Disc::centre_domain(double radius) const {
    if (radius > radius_)
        return {};
    const double far = radius_ - radius;
    const double near = far * (std::numbers::sqrt2 - 1);
    return {{far, -near}, {far, near},   {near, far},   {-near, far},
            {-far, near}, {-far, -near}, {-near, -far}, {near, -far}};
}

Measure Disc::centre_measure(double radius) const {
    const double reach = std::max(radius_ - radius, 0.0);
    return {circle_area(reach), 2 * std::numbers::pi * reach};
}

Symmetry Disc::symmetry() const {
    return {Point{0, 0}, {{{0, 1}, 0}}};
}

} // namespace rcpp
