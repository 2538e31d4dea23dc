#pragma once

#include "rcpp/region.hpp"

#include <span>

namespace rcpp {

/// A convex polygon.
class Polygon final : public Region {
public:
    /// Whether these go once round a convex polygon, in either sense. No edge may be short.
    [[nodiscard]] static bool is_convex(std::span<const Point> given);

    /// The vertices must be those of a convex polygon. The last may repeat the first.
    explicit Polygon(std::span<const Point> vertices);

    /// Anticlockwise.
    [[nodiscard]] std::span<const Point> vertices() const { return vertices_; }

    [[nodiscard]] std::string name() const override;
    [[nodiscard]] Box bounds() const override { return bounds_; }
    [[nodiscard]] int wall_count() const override { return static_cast<int>(sides_.size()); }
    [[nodiscard]] Wall wall(int index, Point from) const override;
    [[nodiscard]] std::vector<Point> centre_domain(double radius) const override;
    [[nodiscard]] Symmetry symmetry() const override;

private:
    std::vector<Point> vertices_;
    std::vector<HalfPlane> sides_; ///< From each vertex to the next, with unit normals.
    Box bounds_;
};

/// Of any polygon, by its vertices in order.
[[nodiscard]] Symmetry symmetry_of(std::span<const Point> vertices);

} // namespace rcpp
