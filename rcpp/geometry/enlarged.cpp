#include "rcpp/geometry/enlarged.hpp"

#include "rcpp/geometry/carved.hpp"
#include "rcpp/geometry/disc.hpp"
#include "rcpp/geometry/ellipse.hpp"
#include "rcpp/geometry/outline.hpp"
#include "rcpp/geometry/polygon.hpp"
#include "rcpp/geometry/rectangle.hpp"

#include <fmt/format.h>

namespace rcpp {
namespace {

/// A user's shape.
class Enlarged final : public Region {
public:
    Enlarged(SharedRegion shape, double factor) : shape_(std::move(shape)), factor_(factor) {}

    [[nodiscard]] std::string name() const override {
        return fmt::format("{} times {}", shape_->name(), factor_);
    }
    [[nodiscard]] Box bounds() const override {
        return {factor_ * shape_->bounds().low, factor_ * shape_->bounds().high};
    }
    [[nodiscard]] int wall_count() const override { return shape_->wall_count(); }
    [[nodiscard]] WallKind wall_kind(int index) const override { return shape_->wall_kind(index); }

    [[nodiscard]] Wall wall(int index, Point from) const override {
        const Wall wall = shape_->wall(index, (1 / factor_) * from);
        return {factor_ * wall.distance, wall.inward, wall.curvature / factor_};
    }

private:
    SharedRegion shape_;
    double factor_;
};

Corners times(double factor, std::span<const Point> vertices) {
    Corners larger;
    for (const Point vertex : vertices)
        larger.push_back(factor * vertex);
    return larger;
}

} // namespace

SharedRegion enlarged(const SharedRegion& shape, double factor) {
    const Point far = factor * shape->bounds().high;
    if (const auto* blocked = dynamic_cast<const Blocked*>(shape.get())) {
        std::vector<Block> blocks;
        for (const Block& block : blocked->blocks()) {
            const auto* disc = std::get_if<Circle>(&block);
            blocks.push_back(disc != nullptr ? Block(Circle{factor * disc->centre, factor * disc->radius})
                                             : times(factor, std::get<Corners>(block)));
        }
        return std::make_shared<Blocked>(enlarged(blocked->base(), factor), std::move(blocks));
    }
    if (const auto* ring = dynamic_cast<const Annulus*>(shape.get()))
        return std::make_shared<Annulus>(far.x, factor * ring->inner_radius());
    if (dynamic_cast<const ConcavePolygon*>(shape.get()) != nullptr)
        return std::make_shared<ConcavePolygon>(times(factor, vertices_of(*shape)));
    if (dynamic_cast<const Ellipse*>(shape.get()) != nullptr)
        return std::make_shared<Ellipse>(far);
    switch (outline_of(*shape)) {
    case Outline::rectangle:
        return std::make_shared<Rectangle>(far.x, far.y);
    case Outline::disc:
        return std::make_shared<Disc>(far.x);
    case Outline::polygon:
        return std::make_shared<Polygon>(times(factor, vertices_of(*shape)));
    default:
        return std::make_shared<Enlarged>(shape, factor);
    }
}

} // namespace rcpp
