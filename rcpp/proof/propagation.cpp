#include "rcpp/proof/propagation.hpp"

#include "rcpp/geometry/obstacle_cut.hpp"
#include "rcpp/geometry/obstructed.hpp"
#include "rcpp/geometry/outline.hpp"

#include <bit>

namespace rcpp {
namespace {

/// A domain that has lost less than this share of its box's half-perimeter is not propagated again.
constexpr double notable_shrinkage = 0.023;

/// A vertex is cut back to the wall if it lies beyond it by more than this share of the domain's extent.
constexpr double notable_protrusion = 0.01;
constexpr int most_wall_cuts = 3;
constexpr std::size_t shadows_per_obstacle_cut = 3; ///< In work.
constexpr int rounds_after_split = 2;
constexpr double blame_rate = 4e-3;

double girth(const Domain& domain) {
    return domain.box().width() + domain.box().height();
}

GroupSet only(std::size_t index) {
    return GroupSet{1} << index;
}

std::size_t first_of(GroupSet set) {
    return static_cast<std::size_t>(std::countr_zero(set));
}

void update_capacity(Group& group) {
    if (group.count == 1)
        group.capacity = group.domain.is_empty() ? 0 : 1;
    else
        group.capacity = std::min(group.capacity, group.domain.capacity(2 * group.radius));
}

} // namespace

Propagator::Propagator(const Region& region, Mirrors mirrors)
    : region_(&region), is_rectangle_(outline_of(framed_hull(region)) == Outline::rectangle),
      mirrors_(std::move(mirrors)), mirror_error_(region.tolerance()) {
    for (int index = 0; index < region.wall_count(); ++index)
        (region.wall_kind(index) == WallKind::tangent ? tangents_ : obstacles_).push_back(index);
}

bool Propagator::propagate(std::span<Group> groups, GroupSet changed, MirrorSet mirrors) {
    for (; mirrors != 0 && first_of(mirrors) < mirrors_.sides.size(); mirrors &= mirrors - 1)
        if (!fit_mirror(groups, mirrors_.sides[first_of(mirrors)]))
            return false;
    reach_.assign(groups);
    // Taking the groups in a circle lets each gather several cuts before it is looked at again.
    for (std::size_t source = 0; changed != 0; source = (source + 1) % most_groups) {
        const GroupSet ahead = changed >> source << source;
        source = first_of(ahead != 0 ? ahead : changed);
        changed &= ~only(source);
        Group& group = groups[source];
        fit_walls(group);
        update_capacity(group);
        if (group.capacity < group.count) {
            lay_blame(source, source);
            return false;
        }
        if (!push_others(groups, source, changed))
            return false;
    }
    return true;
}

std::array<Group, 2> Propagator::split(std::span<const Group> groups, std::size_t index,
                                       const HalfPlane& side) {
    reach_.assign(groups);
    const Group& whole = groups[index];
    const auto part_on = [&](const HalfPlane& half) {
        Group part{whole.domain.part(half), whole.radius, whole.count, whole.kind, whole.capacity};
        fit_walls(part);
        for (int round = 0; round < rounds_after_split && avoid_others(part, groups, index); ++round) {
        }
        update_capacity(part);
        return part;
    };
    return {part_on(opposite(side)), part_on(side)};
}

/// Each group has at least one circle, and all other circles keep their distance from it.
bool Propagator::push_others(std::span<Group> groups, std::size_t source, GroupSet& changed) {
    Group& pusher = groups[source];
    GroupSet targets = reach_.targets_of(pusher) & ~only(source);
    pusher.targets = std::popcount(targets);
    for (; targets != 0; targets &= targets - 1) {
        const std::size_t target = first_of(targets);
        Domain& domain = groups[target].domain;
        const double before = girth(domain);
        ++shadows_cast_;
        if (!domain.keep_away(pusher.domain, pusher.radius + groups[target].radius))
            continue;
        if (domain.is_empty()) {
            lay_blame(source, target);
            return false;
        }
        reach_.update(target, domain.box());
        ++groups[target].cuts;
        changed |= girth(domain) < (1 - notable_shrinkage) * before ? only(target) : 0;
    }
    return true;
}

/// Returns whether the part has shrunk, and has places left.
bool Propagator::avoid_others(Group& part, std::span<const Group> groups, std::size_t own) {
    bool has_shrunk = false;
    for (GroupSet sources = reach_.sources_for(part) & ~only(own); sources != 0 && !part.domain.is_empty();
         sources &= sources - 1) {
        const Group& other = groups[first_of(sources)];
        ++shadows_cast_;
        has_shrunk = part.domain.keep_away(other.domain, other.radius + part.radius) || has_shrunk;
    }
    return has_shrunk && !part.domain.is_empty();
}

void Propagator::fit_walls(Group& group) {
    if (!is_rectangle_) // or the first domain follows its walls already
        fit_tangents(group);
    for (const int wall : obstacles_)
        if (!group.domain.is_empty())
            avoid_obstacle(group, wall);
}

void Propagator::avoid_obstacle(Group& group, int wall) {
    const Box& box = group.domain.box();
    if (region_->wall(wall, box.centre()).distance >= group.radius + length(box.high - box.low) / 2)
        return;
    scratch_.clear();
    for (std::size_t index = 0; index < group.domain.vertices().size; ++index)
        scratch_.push_back(group.domain.vertices()[index]);
    for (int cuts = 0; cuts < most_wall_cuts; ++cuts) {
        shadows_cast_ += shadows_per_obstacle_cut;
        if (!cut_by_obstacle(scratch_, *region_, wall, group.radius,
                             notable_protrusion * group.domain.extent()) ||
            scratch_.size() > Vertices::room)
            return;
        group.domain = Domain(scratch_);
    }
}

/// Every centre is at least its radius inside each tangent of such a wall.
void Propagator::fit_tangents(Group& group) const {
    for (int cuts = 0; cuts < most_wall_cuts && !group.domain.is_empty(); ++cuts) {
        HalfPlane tangent;
        double deepest = 0;
        for (std::size_t index = 0; index < group.domain.vertices().size; ++index) {
            const Point vertex = group.domain.vertices()[index];
            for (const int each : tangents_) {
                const Wall wall = region_->wall(each, vertex);
                if (const double depth = group.radius - wall.distance; depth > deepest) {
                    deepest = depth;
                    tangent = {wall.inward, dot(wall.inward, vertex) + depth};
                }
            }
        }
        if (deepest <= notable_protrusion * group.domain.extent() || !group.domain.keep(tangent))
            break;
    }
}

/// The heights of the mirrored circles above a mirror sum to 0 or more. So none of them lies further below
/// its greatest height than all greatest heights sum to.
bool Propagator::fit_mirror(std::span<Group> groups, const HalfPlane& mirror) const {
    constexpr double rounding = 1e-6; // of a radius: a symmetric packing has a sum of exactly 0
    double surplus = 0;
    for (const Group& group : groups)
        if (group.kind == mirrors_.kind)
            surplus += group.count * (group.domain.farthest_along(mirror.normal) - mirror.offset +
                                      std::max(rounding * group.radius, mirror_error_));
    if (surplus < 0)
        return false;
    // The farthest vertex stays, so no domain becomes empty.
    for (Group& group : groups)
        if (group.kind == mirrors_.kind && surplus < group.domain.extent())
            group.domain.keep({mirror.normal, group.domain.farthest_along(mirror.normal) - surplus});
    return true;
}

void Propagator::lay_blame(std::size_t a, std::size_t b) {
    constexpr double greatest_scale = 1e100;
    blame_scale_ /= 1 - blame_rate;
    blame_[a] += blame_rate * blame_scale_;
    blame_[b] += blame_rate * blame_scale_;
    if (blame_scale_ > greatest_scale) {
        for (double& blame : blame_)
            blame /= blame_scale_;
        blame_scale_ = 1;
    }
}

} // namespace rcpp
