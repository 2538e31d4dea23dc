#include "rcpp/geometry/hull.hpp"

#include "rcpp/geometry/rectangle.hpp"

namespace rcpp {

bool is_convex(const Region& region) {
    for (int index = 0, count = region.wall_count(); index < count; ++index)
        if (region.wall_kind(index) != WallKind::tangent)
            return false;
    return true;
}

TangentHull::TangentHull(SharedRegion shape) : shape_(std::move(shape)), box_(shape_->bounds()) {
    for (int index = 0; index < shape_->wall_count(); ++index)
        if (shape_->wall_kind(index) == WallKind::tangent)
            tangents_.push_back(index);
}

Wall TangentHull::wall(int index, Point from) const {
    return index < box_sides ? Rectangle(box_.width(), box_.height()).wall(index, from - box_.low)
                             : shape_->wall(tangents_[static_cast<std::size_t>(index - box_sides)], from);
}

} // namespace rcpp
