#pragma once

#include "rcpp/packing/overlap.hpp"

namespace rcpp {

/// `pair_overlap` without vector code: the oracle for tests, and the baseline for benchmarks.
inline double pair_overlap_scalar(std::span<const double> coordinates, std::span<const double> radii,
                                  const BlockNeighbours& neighbours, std::span<double> gradient) {
    const std::size_t size = radii.size();
    double energy = 0;
    for (std::size_t own = 0; own < size; ++own) {
        Point pull;
        const std::size_t block = own / block_size;
        for (std::uint32_t entry = neighbours.starts[block]; entry < neighbours.starts[block + 1]; ++entry) {
            const std::size_t other = neighbours.circles[entry];
            const Point apart{coordinates[own] - coordinates[other],
                              coordinates[size + own] - coordinates[size + other]};
            const double reach_squared = squared(radii[own] + radii[other]);
            const double depth = reach_squared - squared_length(apart);
            if (depth <= 0 || other == own)
                continue;
            const double force = depth / reach_squared;
            energy += force * depth / 8;
            pull = pull - force * apart;
        }
        gradient[own] = pull.x;
        gradient[size + own] = pull.y;
    }
    return energy;
}

} // namespace rcpp
