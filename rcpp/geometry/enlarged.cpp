#include "rcpp/geometry/enlarged.hpp"

#include "rcpp/geometry/carved.hpp"
#include "rcpp/geometry/disc.hpp"
#include "rcpp/geometry/ellipse.hpp"
#include "rcpp/geometry/outline.hpp"
#include "rcpp/geometry/polygon.hpp"
#include "rcpp/geometry/rectangle.hpp"
#include "rcpp/geometry/scaled.hpp"

#include <fmt/format.h>

namespace rcpp {
namespace {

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
        return std::make_shared<Scaled>(shape, 1 / factor, Point{},
                                        fmt::format("{} times {}", shape->name(), factor));
    }
}

} // namespace rcpp
