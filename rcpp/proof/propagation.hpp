#pragma once

#include "rcpp/proof/reach.hpp"
#include "rcpp/proof/roots.hpp"

#include <array>
#include <cstddef>
#include <span>
#include <vector>

namespace rcpp {

/// Shrinks domains by what the walls, the other groups and the symmetry rule out.
class Propagator {
public:
    Propagator(const Region& region, Mirrors mirrors);

    /// Goes on from the `changed` groups until no domain shrinks much. Returns false if the groups cannot
    /// be packed, and then leaves them in no useful state.
    bool propagate(std::span<Group> groups, GroupSet changed, MirrorSet mirrors);

    /// Cuts the domain of one group in two: the part beyond `side` and the part on it. The new corners may
    /// lie in the other groups' shadows, so those are cast again. The parts have their own capacities.
    [[nodiscard]] std::array<Group, 2> split(std::span<const Group> groups, std::size_t index,
                                             const HalfPlane& side);

    /// How often the group with this index has recently taken part in a failure, from 0 to 1.
    [[nodiscard]] double blame(std::size_t group) const { return blame_[group] / blame_scale_; }
    void inherit_blame(std::size_t heir, std::size_t group) { blame_[heir] = blame_[group]; }

    /// The shadows that were cast so far: the measure of work.
    [[nodiscard]] std::size_t shadows_cast() const { return shadows_cast_; }

private:
    void fit_walls(Group& group);
    void fit_tangents(Group& group) const;
    void avoid_obstacle(Group& group, int wall);
    bool fit_mirror(std::span<Group> groups, const HalfPlane& mirror) const;
    bool push_others(std::span<Group> groups, std::size_t source, GroupSet& changed);
    bool avoid_others(Group& part, std::span<const Group> groups, std::size_t own);
    void lay_blame(std::size_t a, std::size_t b);

    const Region* region_;
    bool is_rectangle_;
    std::vector<int> tangents_;  ///< The walls of that kind.
    std::vector<int> obstacles_; ///< The other walls.
    std::vector<Point> scratch_;
    Mirrors mirrors_;
    double mirror_error_; ///< How far reflections may leave a centroid on the wrong side of a mirror.
    Reach reach_;
    std::array<double, most_groups> blame_{};
    double blame_scale_ = 1; ///< It grows, so that old blame fades.
    std::size_t shadows_cast_ = 0;
};

} // namespace rcpp
