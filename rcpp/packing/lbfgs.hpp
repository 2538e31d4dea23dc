#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <vector>

namespace rcpp {

/// The memory of limited-memory BFGS: the last few steps, and how each changed the gradient. The functions
/// below work on it, on Highway.
template <class Real>
struct Lbfgs {
    /// The dimension must be a multiple of 16.
    explicit Lbfgs(std::size_t dimension) : dimension(dimension), pairs(2 * memory * dimension) {}

    /// Age 0 is the newest pair.
    [[nodiscard]] std::size_t slot(std::size_t age) const { return (newest + memory - age) % memory; }
    Real* step(std::size_t age) { return &pairs[2 * slot(age) * dimension]; }
    Real* change(std::size_t age) { return step(age) + dimension; }

    static constexpr std::size_t memory = 4;

    std::size_t dimension;
    std::vector<Real> pairs;
    std::array<Real, memory> inverse_curvatures{};
    Real scale = 1;
    std::size_t newest = 0;
    std::size_t stored = 0;
};

/// A point, and the gradient there.
template <class Real>
struct Iterate {
    std::span<const Real> point;
    std::span<const Real> gradient;
};

void remember(Lbfgs<float>& lbfgs, const Iterate<float>& from, const Iterate<float>& to);
void remember(Lbfgs<double>& lbfgs, const Iterate<double>& from, const Iterate<double>& to);

/// Writes the step to take, and returns its inner product with the gradient.
float find_direction(Lbfgs<float>& lbfgs, std::span<const float> gradient, std::span<float> result);
double find_direction(Lbfgs<double>& lbfgs, std::span<const double> gradient, std::span<double> result);

} // namespace rcpp
