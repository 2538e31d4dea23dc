#pragma once

#include "rcpp/region.hpp"

namespace rcpp {

/// With its centre at the origin, and its axes along x and y.
class Ellipse final : public Region {
public:
    explicit Ellipse(Point half_axes) : axes_(half_axes) {}

    [[nodiscard]] std::string name() const override;
    [[nodiscard]] Box bounds() const override { return {-1 * axes_, axes_}; }
    [[nodiscard]] Wall wall(int index, Point from) const override;
    [[nodiscard]] Measure centre_measure(double radius) const override;
    [[nodiscard]] Symmetry symmetry() const override { return {.mirrors = {{{1, 0}, 0}, {{0, 1}, 0}}}; }
    [[nodiscard]] Point deepest_point() const override { return {}; }

private:
    Point axes_;
};

} // namespace rcpp
