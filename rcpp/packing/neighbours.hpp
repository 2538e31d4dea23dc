#pragma once

#include "rcpp/packing/overlap.hpp"
#include "rcpp/region.hpp"

#include <cstdint>
#include <span>
#include <vector>

namespace rcpp {

/// Up to this many circles, it is faster to test all pairs than to keep lists.
inline constexpr std::size_t most_unlisted_circles = 3 * block_size;

/// Verlet lists: the pairs and walls that are within a skin of touching. They stay complete until some
/// circle has moved by half the skin.
template <class Real>
class Neighbours {
public:
    struct WallContact {
        std::uint32_t circle;
        int wall;
    };

    /// The region must outlive the lists.
    Neighbours(const Region& region, const CircleArrays<Real>& circles);

    /// Makes the lists complete for the same circles in these places. Returns whether that took a rebuild.
    bool update(const CircleArrays<Real>& circles);

    [[nodiscard]] const BlockNeighbours& pairs() const { return pairs_; }
    [[nodiscard]] const PlainWalls& plain_walls() const { return plain_walls_; }

    /// Empty if the walls are plain.
    [[nodiscard]] std::span<const WallContact> walls() const { return walls_; }

private:
    [[nodiscard]] bool has_moved_far(const CircleArrays<Real>& circles) const;
    void list_pairs(const CircleArrays<Real>& circles);
    void list_walls(const CircleArrays<Real>& circles);

    const Region& region_;
    PlainWalls plain_walls_;
    double skin_ = 0;
    std::vector<Real> listed_at_;
    BlockNeighbours pairs_;
    std::vector<WallContact> walls_;
};

} // namespace rcpp
