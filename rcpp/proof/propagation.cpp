#include "rcpp/proof/propagation.hpp"

#include "rcpp/geometry/outline.hpp"

#include <bit>

namespace rcpp {
namespace {

/// A domain that has lost less than this share of its box's half-perimeter is not propagated again.
constexpr double notable_shrinkage = 0.02;

/// A vertex is cut back to the wall if it lies beyond it by more than this share of the domain's extent.
constexpr double notable_protrusion = 0.01;
constexpr int most_wall_cuts = 3;
constexpr double blame_rate = 5e-3;
constexpr std::size_t tests_per_push = 8; ///< A push is charged as so many tests of a pair.

double girth(const Domain& domain) {
    return domain.box().width() + domain.box().height();
}

bool has_room(Group& group) {
    if (group.count == 1)
        return !group.domain.is_empty();
    group.capacity = group.domain.capacity(2 * group.radius);
    return group.capacity >= group.count;
}

/// False only if no point of `target` is within `distance` of both ends of `source` in x and in y.
bool may_push(const Box& source, const Box& target, double distance) {
    return std::max(std::max(source.high.x - target.high.x, target.low.x - source.low.x),
                    std::max(source.high.y - target.high.y, target.low.y - source.low.y)) < distance;
}

} // namespace

Propagator::Propagator(const Region& region, std::size_t mirrored_kind)
    : region_(&region), is_rectangle_(outline_of(region) == Outline::rectangle),
      mirrors_(region.symmetry().mirrors), mirror_error_(region.tolerance()), mirrored_kind_(mirrored_kind) {}

bool Propagator::propagate(std::span<Group> groups, GroupSet changed) {
    if (!fit_mirrors(groups))
        return false;
    // Taking the groups in a circle lets each gather several cuts before it is looked at again.
    for (std::size_t source = 0; changed != 0; source = (source + 1) % most_groups) {
        const GroupSet ahead = changed >> source << source;
        source = static_cast<std::size_t>(std::countr_zero(ahead != 0 ? ahead : changed));
        changed &= ~(GroupSet{1} << source);
        if (!fit_walls(groups[source]) || !has_room(groups[source])) {
            lay_blame(source, source);
            return false;
        }
        if (!push_others(groups, source, changed))
            return false;
    }
    return true;
}

/// Each group has at least one circle, and all other circles keep their distance from it.
bool Propagator::push_others(std::span<Group> groups, std::size_t source, GroupSet& changed) {
    const Group& pusher = groups[source];
    pairs_tested_ += groups.size();
    for (std::size_t target = 0; target < groups.size(); ++target) {
        Domain& domain = groups[target].domain;
        const double distance = pusher.radius + groups[target].radius;
        if (target == source || !may_push(pusher.domain.box(), domain.box(), distance) ||
            pusher.domain.extent() >= 2 * distance)
            continue;
        const double before = girth(domain);
        pairs_tested_ += tests_per_push;
        if (!domain.keep_away(pusher.domain, distance))
            continue;
        if (domain.is_empty()) {
            lay_blame(source, target);
            return false;
        }
        if (girth(domain) < (1 - notable_shrinkage) * before)
            changed |= GroupSet{1} << target;
    }
    return true;
}

/// The region is convex, so every centre is at least its radius inside each tangent of a wall.
bool Propagator::fit_walls(Group& group) const {
    if (is_rectangle_)
        return true; // the first domain follows its walls already
    for (int cuts = 0; cuts < most_wall_cuts && !group.domain.is_empty(); ++cuts) {
        HalfPlane tangent;
        double deepest = 0;
        for (std::size_t index = 0; index < group.domain.vertices().size; ++index) {
            const Point vertex = group.domain.vertices()[index];
            const Wall wall = region_->nearest_wall(vertex);
            if (const double depth = group.radius - wall.distance; depth > deepest) {
                deepest = depth;
                tangent = {wall.inward, dot(wall.inward, vertex) + depth};
            }
        }
        if (deepest <= notable_protrusion * group.domain.extent() || !group.domain.keep(tangent))
            break;
    }
    return !group.domain.is_empty();
}

/// The heights of the mirrored circles above a mirror sum to 0 or more. So none of them lies further below
/// its greatest height than all greatest heights sum to.
bool Propagator::fit_mirrors(std::span<Group> groups) const {
    constexpr double rounding = 1e-6; // of a radius: a symmetric packing has a sum of exactly 0
    for (const HalfPlane& mirror : mirrors_) {
        double surplus = 0;
        for (const Group& group : groups)
            if (group.kind == mirrored_kind_)
                surplus += group.count * (group.domain.farthest_along(mirror.normal) - mirror.offset +
                                          std::max(rounding * group.radius, mirror_error_));
        if (surplus < 0)
            return false;
        for (Group& group : groups)
            if (group.kind == mirrored_kind_ && surplus < group.domain.extent())
                group.domain.keep({mirror.normal, group.domain.farthest_along(mirror.normal) - surplus});
    }
    return true;
}

void Propagator::lay_blame(std::size_t a, std::size_t b) {
    for (double& blame : blame_)
        blame *= 1 - blame_rate;
    blame_[a] += blame_rate;
    blame_[b] += blame_rate;
}

} // namespace rcpp
