#include "rcpp/geometry/obstructed.hpp"

#include "rcpp/geometry/carved.hpp"
#include "rcpp/geometry/survey.hpp"

namespace rcpp {

Obstructed::Obstructed(SharedRegion shape, FramedRegion hull)
    : shape_(std::move(shape)), hull_(std::move(hull)), hull_walls_(hull_.region->wall_count()),
      deepest_(shape_->deepest_point()), area_(shape_->floor_area() / squared(hull_.frame.unit)) {
    for (int index = 0; index < shape_->wall_count(); ++index)
        if (shape_->wall_kind(index) != WallKind::tangent)
            own_walls_.push_back(index);
    for (const Circle& disc : discs_in_blocks(*this, *hull_.region))
        blocked_radii_.push_back(disc.radius);
}

FramedRegion Obstructed::grown(double by) const {
    auto larger = std::make_shared<Obstructed>(*this);
    larger->hull_ = rcpp::grown(hull_, by);
    larger->growth_ += by;
    larger->area_ = surveyed_area(*larger);
    for (double& radius : larger->blocked_radii_)
        radius -= by;
    std::erase_if(larger->blocked_radii_, [](double radius) { return radius <= 0; });
    const Frame frame = larger->hull_.frame;
    return {std::move(larger), frame};
}

Wall Obstructed::wall(int index, Point from) const {
    if (index < hull_walls_)
        return hull().wall(index, from);
    const Frame& frame = hull_.frame;
    const Wall own =
        shape_->wall(own_walls_[static_cast<std::size_t>(index - hull_walls_)], frame.to_user(from));
    // Growing keeps the centre of curvature. Where that leaves no radius, the wall counts as straight.
    const double curvature = own.curvature * frame.unit;
    const double stretch = 1 + growth_ * curvature;
    return {own.distance / frame.unit + growth_, frame.direction_from_user(own.inward),
            stretch != 0 ? curvature / stretch : 0};
}

WallKind Obstructed::wall_kind(int index) const {
    return index < hull_walls_ ? WallKind::tangent
                               : shape_->wall_kind(own_walls_[static_cast<std::size_t>(index - hull_walls_)]);
}

/// The prover uses a pivot to move a circle out to the wall, which only an annulus is known to allow.
Symmetry Obstructed::symmetry() const {
    const Frame& frame = hull_.frame;
    Symmetry symmetry = shape_->symmetry();
    if (dynamic_cast<const Annulus*>(shape_.get()) == nullptr)
        symmetry.pivot.reset();
    for (auto& [normal, offset] : symmetry.mirrors) {
        offset = (offset - dot(normal, frame.origin)) / length(normal) / frame.unit;
        normal = frame.direction_from_user((1 / length(normal)) * normal);
    }
    return symmetry;
}

const Region& framed_hull(const Region& region) {
    const auto* obstructed = dynamic_cast<const Obstructed*>(&region);
    return obstructed != nullptr ? obstructed->hull() : region;
}

std::span<const double> blocked_radii_in(const Region& region) {
    const auto* obstructed = dynamic_cast<const Obstructed*>(&region);
    return obstructed != nullptr ? obstructed->blocked_radii() : std::span<const double>();
}

} // namespace rcpp
