#pragma once

#include "rcpp/region.hpp"

namespace rcpp {

/// With its lower left corner at the origin.
class Rectangle final : public Region {
public:
    Rectangle(double width, double height) : width_(width), height_(height) {}

    [[nodiscard]] std::string name() const override;
    [[nodiscard]] Box bounds() const override { return {{}, {width_, height_}}; }
    [[nodiscard]] int wall_count() const override { return 4; }
    [[nodiscard]] Wall wall(int index, Point from) const override;
    [[nodiscard]] std::vector<Point> centre_domain(double radius) const override;
    [[nodiscard]] Measure centre_measure(double radius) const override;
    [[nodiscard]] Symmetry symmetry() const override;
    [[nodiscard]] Point deepest_point() const override { return bounds().centre(); }

private:
    double width_;
    double height_;
};

} // namespace rcpp
