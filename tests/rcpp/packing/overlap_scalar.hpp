#pragma once

#include "rcpp/packing/overlap.hpp"

namespace rcpp {

/// `overlap` without vector code: the oracle for tests, and the baseline for benchmarks.
template <class Real>
double overlap_scalar(const CircleArrays<Real>& circles, const BlockNeighbours& neighbours,
                      const Region& region, std::span<Real> gradient) {
    double energy = 0;
    for (std::size_t own = 0; own < circles.count; ++own) {
        Point pull;
        const auto meet = [&](std::size_t other) {
            const Point apart = circles.centre(own) - circles.centre(other);
            const double reach_squared = squared(circles.radii[own] + circles.radii[other]);
            if (const double depth = reach_squared - squared_length(apart); depth > 0 && other != own) {
                const double force = depth / reach_squared;
                energy += force * depth / 8;
                pull = pull - force * apart;
            }
        };
        const std::size_t block = own / block_size;
        for (std::size_t other = block * block_size; other < (block + 1) * block_size; ++other)
            meet(other);
        for (std::uint32_t entry = neighbours.starts[block]; entry < neighbours.starts[block + 1]; ++entry)
            meet(neighbours.circles[entry]);
        gradient[own] = static_cast<Real>(pull.x);
        gradient[circles.radii.size() + own] = static_cast<Real>(pull.y);
        for (int wall = 0; wall < region.wall_count(); ++wall)
            energy += wall_overlap(region, wall, circles, own, gradient);
    }
    return energy;
}

} // namespace rcpp
