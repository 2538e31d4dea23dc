#include "rcpp/geometry/frame.hpp"

#include "rcpp/geometry/carved.hpp"
#include "rcpp/geometry/convex.hpp"
#include "rcpp/geometry/disc.hpp"
#include "rcpp/geometry/hull.hpp"
#include "rcpp/geometry/obstructed.hpp"
#include "rcpp/geometry/outline.hpp"
#include "rcpp/geometry/polygon.hpp"
#include "rcpp/geometry/rectangle.hpp"
#include "rcpp/geometry/scaled.hpp"

#include <stdexcept>
#include <typeinfo>
#include <utility>

namespace rcpp {
namespace {

class Grown final : public Region {
public:
    Grown(SharedRegion region, double by) : region_(std::move(region)), by_(by) {}

    [[nodiscard]] std::string name() const override { return region_->name(); }
    [[nodiscard]] int wall_count() const override { return region_->wall_count(); }
    [[nodiscard]] Symmetry symmetry() const override { return region_->symmetry(); }
    [[nodiscard]] Point deepest_point() const override { return region_->deepest_point(); }

    [[nodiscard]] Box bounds() const override {
        return {region_->bounds().low - Point{by_, by_}, region_->bounds().high + Point{by_, by_}};
    }

    [[nodiscard]] Wall wall(int index, Point from) const override {
        const Wall wall = region_->wall(index, from);
        return {wall.distance + by_, wall.inward, wall.curvature / (1 + by_ * wall.curvature)};
    }

    [[nodiscard]] std::vector<Point> centre_domain(double radius) const override {
        return radius >= by_ ? region_->centre_domain(radius - by_) : Region::centre_domain(radius);
    }

    /// Grown circles stay within `by_` of the first region, whose surroundings Steiner's formula measures.
    [[nodiscard]] Measure centre_measure(double radius) const override {
        const Measure inner = region_->centre_measure(std::max(radius - by_, 0.0));
        const double reach = std::max(by_ - radius, 0.0);
        return {inner.area + reach * inner.perimeter + circle_area(reach),
                inner.perimeter + 2 * std::numbers::pi * reach};
    }

private:
    SharedRegion region_;
    double by_;
};

std::vector<Point> seen_from(const Frame& frame, std::span<const Point> points) {
    std::vector<Point> seen;
    for (const Point point : points)
        seen.push_back(frame.from_user(point));
    return seen;
}

FramedRegion laid_down(const Polygon& polygon, double unit) {
    constexpr double notably_smaller = 1 - 1e-4;
    Frame frame;
    std::optional<Box> smallest;
    for (int edge = 0; edge < polygon.wall_count(); ++edge) {
        const Frame trial{unit, polygon.vertices()[static_cast<std::size_t>(edge)],
                          -1 * turned(polygon.wall(edge, {}).inward)};
        const Box box = box_of(seen_from(trial, polygon.vertices()));
        if (!smallest ||
            box.width() * box.height() < notably_smaller * smallest->width() * smallest->height()) {
            smallest = box;
            frame = {unit, trial.to_user(box.low), trial.axis};
        }
    }
    auto laid = std::make_shared<Polygon>(seen_from(frame, polygon.vertices()));
    const Box box = laid->bounds();
    const double slack = same_shape * box.longer_side();
    if (std::ranges::any_of(corners_of(box),
                            [&](Point corner) { return laid->nearest_wall(corner).distance < -slack; }))
        return {std::move(laid), frame};
    // Either contains the polygon, so it loses no packing, and its mirrors are exact.
    if (std::abs(box.width() - box.height()) <= slack)
        return {std::make_shared<Rectangle>(box.longer_side(), box.longer_side()), frame};
    return {std::make_shared<Rectangle>(box.width(), box.height()), frame};
}

/// Rounding grows with the coordinates, and the slack of proofs only with the size. So a shape that lies
/// further from the origin than it is long is moved there.
FramedRegion brought_near(const SharedRegion& shape, double unit) {
    const Box box = shape->bounds();
    const Point origin = length(box.centre()) > box.longer_side() ? box.centre() : Point{};
    return {std::make_shared<Scaled>(shape, unit, origin, shape->name()), {unit, origin}};
}

template <class... Kinds>
SharedRegion copy_as_one_of(const Region& region) {
    SharedRegion copy;
    if (!((typeid(region) == typeid(Kinds) &&
           (copy = std::make_shared<Kinds>(static_cast<const Kinds&>(region)))) ||
          ...))
        throw std::logic_error("a region that is not framed was to be copied");
    return copy;
}

} // namespace

SharedRegion copy_of(const Region& framed) {
    return copy_as_one_of<Rectangle, Disc, Polygon, Obstructed, Scaled, Grown>(framed);
}

FramedRegion framed(const SharedRegion& shape, double unit) {
    if (!is_convex(*shape)) {
        const FramedRegion hull = framed(hull_of(shape), unit);
        return {std::make_shared<Obstructed>(shape, hull), hull.frame};
    }
    const Box box = shape->bounds();
    switch (outline_of(*shape)) {
    case Outline::rectangle:
        return {std::make_shared<Rectangle>(box.width() / unit, box.height() / unit), {unit}};
    case Outline::disc:
        return {std::make_shared<Disc>(box.high.x / unit), {unit}};
    case Outline::polygon:
        return laid_down(dynamic_cast<const Polygon&>(*shape), unit);
    default:
        return brought_near(shape, unit);
    }
}

FramedRegion grown(FramedRegion framed, double by) {
    const auto& [region, frame] = framed;
    const Box box = region->bounds();
    if (by == 0)
        return framed;
    if (const auto* obstructed = dynamic_cast<const Obstructed*>(region.get()))
        return obstructed->grown(by);
    if (outline_of(*region) == Outline::rectangle)
        return {std::make_shared<Rectangle>(box.width() + 2 * by, box.height() + 2 * by),
                {frame.unit, frame.to_user({-by, -by}), frame.axis}};
    if (outline_of(*region) == Outline::disc)
        return {std::make_shared<Disc>(box.high.x + by), frame};
    return {std::make_shared<Grown>(region, by), frame};
}

} // namespace rcpp
