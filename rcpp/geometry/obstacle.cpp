#include "rcpp/geometry/obstacle.hpp"

#include "rcpp/geometry/convex.hpp"
#include "rcpp/geometry/outline.hpp"

#include <limits>

namespace rcpp {
namespace {

/// Times the distance: the curvature that stands for a corner.
constexpr double corner_sharpness = 1e12;

} // namespace

Obstacle::Obstacle(const Corners& polygon, const Region& container) : corners_(polygon) {
    const Corners room = container.centre_domain(0);
    const double side = container.bounds().longer_side();
    std::vector<HalfPlane> facing;
    for (std::size_t index = 0, before = polygon.size() - 1; index < polygon.size(); before = index++) {
        const Point edge = polygon[index] - polygon[before];
        const Point away = (-1 / length(edge)) * turned(edge);
        sides_.push_back({away, dot(away, polygon[index])});
        if (std::ranges::any_of(
                room, [&](Point corner) { return dot(away, corner - polygon[index]) > same_shape * side; }))
            facing.push_back(sides_.back());
    }
    if (facing.empty() || facing.size() == sides_.size())
        return;
    // The wide box's own sides are too far away to matter, but keep the distance convex everywhere.
    Box wide = box_of(polygon);
    wide.include(container.bounds().low - Point{side, side});
    wide.include(container.bounds().high + Point{side, side});
    corners_ = corners_of(wide);
    for (const HalfPlane& each : facing)
        clip(corners_, {-1 * each.normal, -each.offset});
    sides_ = std::move(facing);
    sides_.insert(
        sides_.end(),
        {{{-1, 0}, -wide.low.x}, {{0, -1}, -wide.low.y}, {{1, 0}, wide.high.x}, {{0, 1}, wide.high.y}});
}

Wall Obstacle::wall(Point from) const {
    if (sides_.empty()) {
        const Point away = from - corners_.front();
        const double distance = length(away);
        return {distance - radius_, distance > 0 ? (1 / distance) * away : Point{1, 0}, -1 / radius_};
    }
    Wall straight{-std::numeric_limits<double>::infinity()};
    for (const auto& [normal, offset] : sides_)
        if (const double distance = dot(normal, from) - offset; distance > straight.distance)
            straight = {distance, normal};
    if (straight.distance <= 0)
        return straight;
    Point away = from - corners_.front();
    for (std::size_t index = 0, before = corners_.size() - 1; index < corners_.size(); before = index++)
        if (const Point own = from - foot_on(corners_[before], corners_[index], from);
            squared_length(own) < squared_length(away))
            away = own;
    const double distance = length(away);
    const double rounding = 1e-14 * (std::abs(from.x) + std::abs(from.y) + distance);
    if (distance <= straight.distance + rounding)
        return straight;
    return {distance, (1 / distance) * away, -corner_sharpness / distance};
}

} // namespace rcpp
