#include "rcpp/packing/lbfgs.hpp"

#include <algorithm>

// Highway includes this file once per instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "rcpp/packing/lbfgs.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace rcpp::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

/// A circle held by a few contacts has a stiffness of about 4.
constexpr float first_scale = 0.25F;
constexpr float least_curvature = 1e-12F;

/// Writes a + factor × b to `result`, and returns the inner product of that with `next`. Any of the arrays
/// may be `result` itself.
template <class Real>
HWY_INLINE Real combine(std::size_t size, Real* result, const Real* a, Real factor, const Real* b,
                        const Real* next) {
    const hn::CappedTag<Real, 8> d;
    const auto factors = hn::Set(d, factor);
    // Two running products hide the latency of the additions.
    auto even = hn::Zero(d);
    auto odd = hn::Zero(d);
    for (std::size_t first = 0; first < size; first += 2 * hn::Lanes(d)) {
        const std::size_t second = first + hn::Lanes(d);
        const auto low = hn::MulAdd(factors, hn::LoadU(d, b + first), hn::LoadU(d, a + first));
        const auto high = hn::MulAdd(factors, hn::LoadU(d, b + second), hn::LoadU(d, a + second));
        hn::StoreU(low, d, result + first);
        hn::StoreU(high, d, result + second);
        even = hn::MulAdd(low, hn::LoadU(d, next + first), even);
        odd = hn::MulAdd(high, hn::LoadU(d, next + second), odd);
    }
    return hn::GetLane(hn::SumOfLanes(d, hn::Add(even, odd)));
}

template <class Real>
HWY_INLINE void remember_step(Lbfgs<Real>& lbfgs, const Iterate<Real>& from, const Iterate<Real>& to) {
    lbfgs.newest = (lbfgs.newest + 1) % lbfgs.memory;
    Real* change = lbfgs.change(0);
    const Real change_squared =
        combine(lbfgs.dimension, change, to.gradient.data(), Real{-1}, from.gradient.data(), change);
    const Real curvature =
        combine(lbfgs.dimension, lbfgs.step(0), to.point.data(), Real{-1}, from.point.data(), change);
    if (curvature > least_curvature * change_squared && change_squared > 0) {
        lbfgs.inverse_curvatures[lbfgs.newest] = 1 / curvature;
        lbfgs.scale = curvature / change_squared;
        lbfgs.stored = std::min(lbfgs.stored + 1, lbfgs.memory);
    } else { // The pair would make the Hessian's estimate indefinite. It has overwritten the oldest.
        lbfgs.newest = lbfgs.slot(1);
        lbfgs.stored = std::min(lbfgs.stored, lbfgs.memory - 1);
    }
}

/// The two-loop recursion, with each update fused with the next inner product.
template <class Real>
HWY_INLINE Real direction_of(Lbfgs<Real>& lbfgs, const Real* gradient, Real* result) {
    const std::size_t size = lbfgs.dimension;
    const std::size_t stored = lbfgs.stored;
    const Real scale = stored == 0 ? first_scale : lbfgs.scale;
    Real product =
        combine(size, result, gradient, -1 - scale, gradient, stored == 0 ? gradient : lbfgs.step(0));

    // The first loop is linear, so it runs on the scaled vector.
    std::array<Real, Lbfgs<Real>::memory> weights{};
    for (std::size_t age = 0; age < stored; ++age) {
        weights[age] = product * lbfgs.inverse_curvatures[lbfgs.slot(age)];
        product = combine(size, result, result, -weights[age], lbfgs.change(age),
                          age + 1 < stored ? lbfgs.step(age + 1) : lbfgs.change(age));
    }
    for (std::size_t age = stored; age-- > 0;) {
        const Real factor = weights[age] / scale - product * lbfgs.inverse_curvatures[lbfgs.slot(age)];
        product = combine(size, result, result, factor, lbfgs.step(age),
                          age > 0 ? lbfgs.change(age - 1) : gradient);
    }
    return product;
}

} // namespace

void remember_single(Lbfgs<float>& lbfgs, const Iterate<float>& from, const Iterate<float>& to) {
    remember_step(lbfgs, from, to);
}

void remember_double(Lbfgs<double>& lbfgs, const Iterate<double>& from, const Iterate<double>& to) {
    remember_step(lbfgs, from, to);
}

float single_direction(Lbfgs<float>& lbfgs, const float* gradient, float* result) {
    return direction_of(lbfgs, gradient, result);
}

double double_direction(Lbfgs<double>& lbfgs, const double* gradient, double* result) {
    return direction_of(lbfgs, gradient, result);
}

} // namespace rcpp::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rcpp {

HWY_EXPORT(remember_single);
HWY_EXPORT(remember_double);
HWY_EXPORT(single_direction);
HWY_EXPORT(double_direction);

void remember(Lbfgs<float>& lbfgs, const Iterate<float>& from, const Iterate<float>& to) {
    HWY_DYNAMIC_DISPATCH(remember_single)(lbfgs, from, to);
}

void remember(Lbfgs<double>& lbfgs, const Iterate<double>& from, const Iterate<double>& to) {
    HWY_DYNAMIC_DISPATCH(remember_double)(lbfgs, from, to);
}

float find_direction(Lbfgs<float>& lbfgs, std::span<const float> gradient, std::span<float> result) {
    return HWY_DYNAMIC_DISPATCH(single_direction)(lbfgs, gradient.data(), result.data());
}

double find_direction(Lbfgs<double>& lbfgs, std::span<const double> gradient, std::span<double> result) {
    return HWY_DYNAMIC_DISPATCH(double_direction)(lbfgs, gradient.data(), result.data());
}

} // namespace rcpp
#endif
