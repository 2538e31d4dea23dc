#pragma once

#include "rcpp/geometry.hpp"

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

// The overlap kernel, on Highway. The best instruction set is chosen at run time.

namespace rcpp {

/// Circles are processed in blocks of this many.
inline constexpr std::size_t block_size = 4;

constexpr std::size_t padded(std::size_t circles) {
    return (circles + block_size - 1) / block_size * block_size;
}

/// Circles as arrays, filled up to whole blocks with circles of radius 0 that lie far away.
struct CircleArrays {
    explicit CircleArrays(std::span<const Circle> circles, double inflation = 0);

    std::size_t count;
    std::vector<double> coordinates; ///< Every x, then every y.
    std::vector<double> radii;
};

/// For each block, the circles that may overlap one of its members. A pair is listed from both sides, so
/// the kernel writes to a block once and never scatters.
struct BlockNeighbours {
    std::vector<std::uint32_t> starts; ///< One more than there are blocks.
    std::vector<std::uint32_t> circles;
};

/// The sum over overlapping pairs of ((S² − d²) / 2S)², for centres d apart and radii that sum to S.
/// Near contact that is the squared overlap, without a square root. Overwrites `gradient`, which is laid
/// out like `coordinates`.
double pair_overlap(std::span<const double> coordinates, std::span<const double> radii,
                    const BlockNeighbours& neighbours, std::span<double> gradient);

/// The same measure of overlap between one more circle and all of `circles`.
[[nodiscard]] double overlap_with(const CircleArrays& circles, const Circle& probe);

} // namespace rcpp
