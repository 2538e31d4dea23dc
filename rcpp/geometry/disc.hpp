#pragma once

#include "rcpp/region.hpp"

namespace rcpp {

/// With its centre at the origin.
class Disc final : public Region {
public:
    explicit Disc(double radius) : radius_(radius) {}

    [[nodiscard]] std::string name() const override;
    [[nodiscard]] Box bounds() const override { return {{-radius_, -radius_}, {radius_, radius_}}; }
    [[nodiscard]] Wall wall(int index, Point from) const override;
    [[nodiscard]] std::vector<Point> centre_domain(double radius) const override;
    [[nodiscard]] Measure centre_measure(double radius) const override;
    [[nodiscard]] Symmetry symmetry() const override;
    [[nodiscard]] Point deepest_point() const override { return {}; }

private:
    double radius_;
};

} // namespace rcpp
