#pragma once

#include "rcpp/container.hpp"
#include "rcpp/geometry/obstacle.hpp"

namespace rcpp {

/// A shape with convex obstacles carved out of it. The built-in shapes that are not convex are of this kind.
class Carved : public Region {
public:
    [[nodiscard]] Box bounds() const final { return base_->bounds(); }
    [[nodiscard]] int wall_count() const final { return base_walls_ + static_cast<int>(obstacles_.size()); }
    [[nodiscard]] Wall wall(int index, Point from) const final;
    [[nodiscard]] WallKind wall_kind(int index) const final;
    [[nodiscard]] std::vector<Point> centre_domain(double radius) const final {
        return base_->centre_domain(radius);
    }
    [[nodiscard]] Measure centre_measure(double radius) const final { return base_->centre_measure(radius); }
    [[nodiscard]] Point deepest_point() const final { return deepest_; }
    [[nodiscard]] double floor_area() const final { return area_; }

    /// What it is carved from.
    [[nodiscard]] const SharedRegion& base() const { return base_; }

protected:
    explicit Carved(SharedRegion base) : base_(std::move(base)), base_walls_(base_->wall_count()) {}

    void carve(const Block& block);

    /// One of these ends the carving.
    void survey();
    void state(Point deepest, double area);

private:
    SharedRegion base_;
    int base_walls_;
    std::vector<Obstacle> obstacles_;
    Point deepest_;
    double area_ = 0;
};

class Annulus final : public Carved {
public:
    Annulus(double outer_radius, double inner_radius);

    [[nodiscard]] double inner_radius() const { return inner_radius_; }
    [[nodiscard]] std::string name() const override;
    [[nodiscard]] Symmetry symmetry() const override { return base()->symmetry(); }

private:
    double inner_radius_;
};

/// Its convex hull without its pockets.
class ConcavePolygon final : public Carved {
public:
    /// The vertices must be free of faults.
    explicit ConcavePolygon(std::span<const Point> vertices);

    /// Anticlockwise.
    [[nodiscard]] std::span<const Point> vertices() const { return vertices_; }
    [[nodiscard]] std::string name() const override { return "polygon:" + text_of(vertices_); }
    [[nodiscard]] Symmetry symmetry() const override;

private:
    Corners vertices_;
};

/// Any shape with the user's blocks.
class Blocked final : public Carved {
public:
    /// The base and the blocks must be free of faults.
    Blocked(SharedRegion base, std::vector<Block> blocks);

    [[nodiscard]] std::span<const Block> blocks() const { return blocks_; }
    [[nodiscard]] std::string name() const override;
    [[nodiscard]] Symmetry symmetry() const override;

private:
    [[nodiscard]] bool keeps_blocks(const HalfPlane& mirror) const;

    std::vector<Block> blocks_;
};

/// A convex region around the shape: the shape itself if it is convex, and else its tangent walls.
[[nodiscard]] SharedRegion hull_of(const SharedRegion& shape);

/// The shape before any blocks were added, and those blocks.
[[nodiscard]] const Region& without_blocks(const Region& shape);
[[nodiscard]] std::span<const Block> blocks_of(const Region& shape);

/// Empty unless it is a built-in polygon, convex or not.
[[nodiscard]] std::span<const Point> vertices_of(const Region& shape);

/// Whether none of it is the user's code.
[[nodiscard]] bool is_built_in(const Region& shape);

} // namespace rcpp
