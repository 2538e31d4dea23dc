#pragma once

#include "rcpp/proof/domain.hpp"

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace rcpp {

/// Equal circles whose centres share one domain. Not telling them apart saves trying their permutations.
struct Group {
    Domain domain;
    double radius = 0;
    int count = 0;
    std::size_t kind = 0; ///< Index of the radius among those of the pattern.
    int capacity = 0;     ///< How many centres the domain could take when it was last propagated.
};

/// Bit i stands for group i.
using GroupSet = std::uint64_t;
inline constexpr int most_groups = 64;

/// Shrinks domains by what the walls, the other groups and the symmetry rule out.
class Propagator {
public:
    /// The centroid of the circles of `mirrored_kind` is kept on the inner side of the region's mirrors.
    /// That loses no packing, because reflecting a packing reflects the centroid.
    Propagator(const Region& region, std::size_t mirrored_kind);

    /// Goes on from the `changed` groups until no domain shrinks much. Returns false if the groups cannot
    /// be packed, and then leaves them in no useful state.
    bool propagate(std::span<Group> groups, GroupSet changed);

    /// How often the group with this index has recently taken part in a failure, from 0 to 1.
    [[nodiscard]] double blame(std::size_t group) const { return blame_[group]; }
    void inherit_blame(std::size_t heir, std::size_t group) { blame_[heir] = blame_[group]; }

    /// Pairs of groups looked at so far: the measure of work.
    [[nodiscard]] std::size_t pairs_tested() const { return pairs_tested_; }

private:
    bool fit_walls(Group& group) const;
    bool fit_mirrors(std::span<Group> groups) const;
    bool push_others(std::span<Group> groups, std::size_t source, GroupSet& changed);
    void lay_blame(std::size_t a, std::size_t b);

    const Region* region_;
    bool is_rectangle_;
    std::vector<HalfPlane> mirrors_;
    double mirror_error_; ///< How far reflections may leave a centroid on the wrong side of a mirror.
    std::size_t mirrored_kind_;
    std::array<double, most_groups> blame_{};
    std::size_t pairs_tested_ = 0;
};

} // namespace rcpp
