#pragma once

#include "rcpp/region.hpp"

namespace rcpp {

/// Whether all its walls are tangent ones.
[[nodiscard]] bool is_convex(const Region& region);

/// The convex region around a shape that is not convex: its tangent walls and the sides of its box.
class TangentHull final : public Region {
public:
    explicit TangentHull(SharedRegion shape);

    /// The shape must outlive this.
    explicit TangentHull(const Region& shape) : TangentHull(SharedRegion(SharedRegion(), &shape)) {}

    [[nodiscard]] std::string name() const override { return shape_->name(); }
    [[nodiscard]] Box bounds() const override { return box_; }
    [[nodiscard]] int wall_count() const override { return static_cast<int>(tangents_.size()) + box_sides; }
    [[nodiscard]] Wall wall(int index, Point from) const override;

private:
    static constexpr int box_sides = 4;

    SharedRegion shape_;
    Box box_;
    std::vector<int> tangents_;
};

} // namespace rcpp
