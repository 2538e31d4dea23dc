#include "rcpp/model/margin.hpp"

#include "rcpp/geometry/carved.hpp"
#include "rcpp/geometry/convex.hpp"
#include "rcpp/geometry/outline.hpp"
#include "rcpp/model/containers.hpp"

#include <stdexcept>

namespace rcpp {

SharedRegion within_margin(const Region& shape, double margin) {
    const Box box = shape.bounds();
    if (std::vector<Block> blocks(blocks_of(shape).begin(), blocks_of(shape).end()); !blocks.empty()) {
        const Container inner{within_margin(without_blocks(shape), margin)};
        // A rectangle's origin moves with its left wall.
        const Point shift{outline_of(without_blocks(shape)) == Outline::rectangle ? -margin : 0, 0};
        for (Block& block : blocks) {
            auto* disc = std::get_if<Circle>(&block);
            for (Point& point :
                 disc != nullptr ? std::span(&disc->centre, 1) : std::span(std::get<Corners>(block)))
                point = point + shift;
        }
        const Container narrowed = find_fault(inner) ? inner : blocked(inner, blocks);
        return find_fault(narrowed) ? nullptr : narrowed.shape;
    }
    if (const auto* ring = dynamic_cast<const Annulus*>(&shape))
        return box.high.x - margin > ring->inner_radius()
                   ? annulus(box.high.x - margin, ring->inner_radius()).shape
                   : nullptr;
    if (outline_of(shape) == Outline::other)
        throw std::invalid_argument(
            "--margin does not suit an ellipse, or a polygon that is not convex; give the smaller "
            "shape itself");
    if (2 * margin >= box.width() || margin >= box.height())
        return nullptr;
    if (outline_of(shape) == Outline::rectangle)
        return rectangle(box.width() - 2 * margin, box.height() - margin).shape;
    if (outline_of(shape) == Outline::disc)
        return disc(box.high.x - margin).shape;
    std::vector<Point> vertices = corners_of(box);
    for (int index = 0; index < shape.wall_count(); ++index)
        if (const Wall wall = shape.wall(index, {}); wall.inward.x != 0 || wall.inward.y < 0)
            clip(vertices, {wall.inward, margin - wall.distance});
    return find_polygon_fault(vertices) ? nullptr : polygon(vertices).shape;
}

} // namespace rcpp
