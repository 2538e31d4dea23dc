#pragma once

#include "rcpp/packing/overlap.hpp"
#include "rcpp/region.hpp"

#include <cstdint>
#include <span>
#include <vector>

namespace rcpp {

/// Verlet lists: the pairs and walls that are within a skin of touching. They stay complete until some
/// circle has moved by half the skin.
class Neighbours {
public:
    struct WallContact {
        std::uint32_t circle;
        int wall;
    };

    /// Only the radii are read from `circles`. Both arguments must outlive the lists.
    Neighbours(const Region& region, const CircleArrays& circles);

    /// Makes the lists complete for these coordinates. Returns whether that took a rebuild.
    bool update(std::span<const double> coordinates);

    [[nodiscard]] const BlockNeighbours& pairs() const { return pairs_; }
    [[nodiscard]] std::span<const WallContact> walls() const { return walls_; }

private:
    [[nodiscard]] bool has_moved_far(std::span<const double> coordinates) const;
    void list_pairs();
    void list_walls();

    const Region& region_;
    const CircleArrays& circles_;
    double skin_ = 0;
    std::vector<double> listed_at_;
    BlockNeighbours pairs_;
    std::vector<WallContact> walls_;
};

} // namespace rcpp
