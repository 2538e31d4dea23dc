#pragma once

#include "rcpp/region.hpp"

#include <span>

namespace rcpp {

/// A convex polygon.
class Polygon final : public Region {
public:
    static constexpr std::size_t most_vertices = 100;

    /// What keeps these from being the vertices of a convex polygon, in either sense. The last may repeat the
    /// first.
    [[nodiscard]] static std::optional<std::string> find_fault(std::span<const Point> given);

    /// The vertices must be free of faults.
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

} // namespace rcpp
