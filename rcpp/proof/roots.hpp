#pragma once

#include "rcpp/proof/group.hpp"

#include <vector>

namespace rcpp {

/// Bit i stands for mirror i.
using MirrorSet = std::uint64_t;

/// The centroid of the circles of one kind may be kept on the inner side of the mirrors that leave a node as
/// it is. That loses no packing, because reflecting a packing reflects the centroid.
struct Mirrors {
    std::vector<HalfPlane> sides;
    int kind = 0;
};

struct Root {
    std::vector<Group> groups;
    MirrorSet mirrors = ~MirrorSet{0};
    double weight = 1; ///< A guess at the size of its tree, compared with the other roots'.
};

/// Where a proof begins. Turning and reflecting takes every packing into one of the roots.
struct Roots {
    Mirrors mirrors;
    std::vector<Root> nodes; ///< The heaviest last.
};

/// `groups` has one group for each kind, largest first. `tolerance` is that of the check.
[[nodiscard]] Roots roots_of(const Region& region, std::vector<Group> groups, double tolerance);

} // namespace rcpp
