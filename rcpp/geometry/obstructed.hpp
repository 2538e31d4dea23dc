#pragma once

#include "rcpp/geometry/frame.hpp"

#include <span>

namespace rcpp {

/// A shape that is not convex, in the solver's frame. Its first walls are those of its hull, which may be a
/// plain rectangle or disc, and the others are the shape's own walls that are not tangent ones.
class Obstructed final : public Region {
public:
    /// `hull` is the shape's, framed.
    Obstructed(SharedRegion shape, FramedRegion hull);

    /// With every wall moved outwards.
    [[nodiscard]] FramedRegion grown(double by) const;

    [[nodiscard]] const Region& hull() const { return *hull_.region; }

    /// Circles of these radii can be added to any packing, and it is then one of the hull.
    [[nodiscard]] std::span<const double> blocked_radii() const { return blocked_radii_; }

    [[nodiscard]] std::string name() const override { return shape_->name(); }
    [[nodiscard]] Box bounds() const override { return hull().bounds(); }
    [[nodiscard]] int wall_count() const override {
        return hull_walls_ + static_cast<int>(own_walls_.size());
    }
    [[nodiscard]] Wall wall(int index, Point from) const override;
    [[nodiscard]] WallKind wall_kind(int index) const override;
    [[nodiscard]] std::vector<Point> centre_domain(double radius) const override {
        return hull().centre_domain(radius);
    }
    [[nodiscard]] Measure centre_measure(double radius) const override {
        return hull().centre_measure(radius);
    }
    [[nodiscard]] Symmetry symmetry() const override;
    [[nodiscard]] Point deepest_point() const override { return hull_.frame.from_user(deepest_); }
    [[nodiscard]] double floor_area() const override { return area_; }

private:
    SharedRegion shape_;
    FramedRegion hull_;
    int hull_walls_;
    std::vector<int> own_walls_;
    double growth_ = 0;
    Point deepest_; ///< In the user's frame.
    double area_;
    std::vector<double> blocked_radii_;
};

/// The hull of an `Obstructed`, and any other region itself.
[[nodiscard]] const Region& framed_hull(const Region& region);

/// Empty unless it is an `Obstructed`.
[[nodiscard]] std::span<const double> blocked_radii_in(const Region& region);

} // namespace rcpp
