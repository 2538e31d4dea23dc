#include "rcpp/geometry/scaled.hpp"

namespace rcpp {

Scaled::Scaled(SharedRegion shape, double unit, Point origin, std::string name)
    : shape_(std::move(shape)), unit_(unit), origin_(origin), name_(std::move(name)),
      deepest_(down(shape_->deepest_point())) {}

Box Scaled::bounds() const {
    const Box box = shape_->bounds();
    return {down(box.low), down(box.high)};
}

Wall Scaled::wall(int index, Point from) const {
    const Wall wall = shape_->wall(index, origin_ + unit_ * from);
    return {wall.distance / unit_, wall.inward, wall.curvature * unit_};
}

std::vector<Point> Scaled::centre_domain(double radius) const {
    std::vector<Point> domain = shape_->centre_domain(unit_ * radius);
    for (Point& vertex : domain)
        vertex = down(vertex);
    return domain;
}

Measure Scaled::centre_measure(double radius) const {
    const Measure measure = shape_->centre_measure(unit_ * radius);
    return {measure.area / squared(unit_), measure.perimeter / unit_};
}

Symmetry Scaled::symmetry() const {
    Symmetry symmetry = shape_->symmetry();
    if (symmetry.pivot)
        symmetry.pivot = down(*symmetry.pivot);
    // The prover takes a mirror's normal to be about 1 long.
    for (HalfPlane& mirror : symmetry.mirrors)
        mirror = {(1 / length(mirror.normal)) * mirror.normal,
                  (mirror.offset - dot(mirror.normal, origin_)) / length(mirror.normal) / unit_};
    return symmetry;
}

} // namespace rcpp
