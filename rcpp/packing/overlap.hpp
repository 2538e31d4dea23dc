#pragma once

#include "rcpp/geometry/obstructed.hpp"
#include "rcpp/geometry/outline.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

// The overlap kernels, on Highway. The best instruction set is chosen at run time. `Real` is `float` or
// `double`.
//
// Two circles whose centres are d apart and whose radii sum to S > d have the energy ((S² − d²) / 2S)². Near
// contact that is the squared overlap, without a square root. A wall has twice the squared overlap.

namespace rcpp {

/// Searches find more packings if circles cannot sink as far into a wall as into each other.
inline constexpr double wall_stiffness = 2;

/// Circles are processed in blocks of this many.
inline constexpr std::size_t block_size = 8;

constexpr std::size_t padded(std::size_t circles) {
    return (circles + block_size - 1) / block_size * block_size;
}

/// Circles as arrays, filled up to whole blocks with circles of radius 0 that lie far away.
template <class Real>
struct CircleArrays {
    explicit CircleArrays(std::span<const Circle> circles, double inflation = 0)
        : count(circles.size()), coordinates(2 * padded(count), far_away), radii(padded(count)) {
        for (std::size_t index = 0; index < count; ++index) {
            coordinates[index] = static_cast<Real>(circles[index].centre.x);
            coordinates[radii.size() + index] = static_cast<Real>(circles[index].centre.y);
            radii[index] = static_cast<Real>(circles[index].radius + inflation);
        }
    }

    [[nodiscard]] Point centre(std::size_t index) const {
        return {coordinates[index], coordinates[radii.size() + index]};
    }

    static constexpr auto far_away = static_cast<Real>(sizeof(Real) == sizeof(float) ? 1e15 : 1e120);

    std::size_t count;
    std::vector<Real> coordinates; ///< Every x, then every y.
    std::vector<Real> radii;
};

/// For each block, the circles of other blocks that may overlap one of its members. A pair is listed from
/// both sides, so the kernel writes to a block once and never scatters.
struct BlockNeighbours {
    std::vector<std::uint32_t> starts; ///< One more than there are blocks.
    std::vector<std::uint32_t> circles;
};

/// The walls of a rectangle or a disc, which may be the region's hull. All others are left to the caller.
struct PlainWalls {
    explicit PlainWalls(const Region& region)
        : outline(outline_of(framed_hull(region))), box(region.bounds()),
          count(outline == Outline::rectangle || outline == Outline::disc ? framed_hull(region).wall_count()
                                                                          : 0),
          others(region.wall_count() - count) {}

    [[nodiscard]] bool are_all() const { return others == 0; }

    Outline outline;
    Box box;
    int count; ///< They are the first walls.
    int others;
};

/// The energy of all pairs and walls. Overwrites `gradient`, which is laid out like the coordinates.
float overlap(const CircleArrays<float>& circles, const BlockNeighbours& neighbours, const PlainWalls& walls,
              std::span<float> gradient);
double overlap(const CircleArrays<double>& circles, const BlockNeighbours& neighbours,
               const PlainWalls& walls, std::span<double> gradient);

/// Each probe's energy with all the circles and the walls. Probes do not see each other.
[[nodiscard]] std::vector<float> probe_overlaps(const CircleArrays<float>& probes,
                                                const CircleArrays<float>& circles, const PlainWalls& walls);

/// The energy of one circle at a wall that is not plain. Adds to the gradient.
template <class Real>
Real wall_overlap(const Region& region, int wall_index, const CircleArrays<Real>& circles, std::size_t circle,
                  std::span<Real> gradient) {
    const Wall wall = region.wall(wall_index, circles.centre(circle));
    const double depth = std::max(circles.radii[circle] - wall.distance, 0.0);
    gradient[circle] -= static_cast<Real>(2 * wall_stiffness * depth * wall.inward.x);
    gradient[circles.radii.size() + circle] -= static_cast<Real>(2 * wall_stiffness * depth * wall.inward.y);
    return static_cast<Real>(wall_stiffness * depth * depth);
}

} // namespace rcpp
