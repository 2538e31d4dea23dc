#pragma once

#include "rcpp/region.hpp"

namespace rcpp {

/// A shape of the user's, in another unit and from another origin.
class Scaled final : public Region {
public:
    Scaled(SharedRegion shape, double unit, Point origin, std::string name);

    [[nodiscard]] std::string name() const override { return name_; }
    [[nodiscard]] Box bounds() const override;
    [[nodiscard]] int wall_count() const override { return shape_->wall_count(); }
    [[nodiscard]] WallKind wall_kind(int index) const override { return shape_->wall_kind(index); }
    [[nodiscard]] Wall wall(int index, Point from) const override;
    [[nodiscard]] Point deepest_point() const override { return deepest_; }
    [[nodiscard]] double floor_area() const override { return shape_->floor_area() / squared(unit_); }
    [[nodiscard]] std::vector<Point> centre_domain(double radius) const override;
    [[nodiscard]] Measure centre_measure(double radius) const override;
    [[nodiscard]] Symmetry symmetry() const override;

private:
    [[nodiscard]] Point down(Point point) const { return (1 / unit_) * (point - origin_); }

    SharedRegion shape_;
    double unit_;
    Point origin_;
    std::string name_;
    Point deepest_;
};

} // namespace rcpp
