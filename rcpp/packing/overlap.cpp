#include "rcpp/packing/overlap.hpp"

#include <limits>

// Highway includes this file once per instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "rcpp/packing/overlap.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace rcpp::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

/// As many circles as a vector holds, with what they have gathered of the energy and its gradient.
template <class Real>
class Lanes {
public:
    using Tag = hn::CappedTag<Real, block_size>;
    using Vector = hn::Vec<Tag>;

    HWY_INLINE Lanes(const CircleArrays<Real>& circles, std::size_t first)
        : x_(hn::LoadU(Tag(), &circles.coordinates[first])),
          y_(hn::LoadU(Tag(), &circles.coordinates[circles.radii.size() + first])),
          radius_(hn::LoadU(Tag(), &circles.radii[first])), pairs_(all(0)), walls_(all(0)), slope_x_(all(0)),
          slope_y_(all(0)) {}

    /// The other circle may be in the lane `own_lane`, which does not meet itself.
    template <bool may_be_own = false>
    HWY_INLINE void meet(const Real* xs, const Real* ys, const Real* radii, std::size_t other,
                         int own_lane = 0) {
        const Vector dx = hn::Sub(x_, all(xs[other]));
        const Vector dy = hn::Sub(y_, all(ys[other]));
        const Vector reach = hn::Add(radius_, all(radii[other]));
        const Vector reach_squared = hn::Mul(reach, reach);
        Vector depth = hn::Max(hn::NegMulAdd(dx, dx, hn::NegMulAdd(dy, dy, reach_squared)), all(0));
        if constexpr (may_be_own)
            depth = hn::IfThenZeroElse(hn::Eq(hn::Iota(Tag(), 0), all(own_lane)), depth);
        const Vector force = hn::Div(depth, reach_squared);
        pairs_ = hn::MulAdd(force, depth, pairs_);
        slope_x_ = hn::NegMulAdd(force, dx, slope_x_);
        slope_y_ = hn::NegMulAdd(force, dy, slope_y_);
    }

    HWY_INLINE void meet(const PlainWalls& walls) {
        const auto& [low, high] = walls.box;
        if (walls.outline == Outline::rectangle) {
            push(hn::Sub(x_, all(low.x)), all(1), all(0));
            push(hn::Sub(y_, all(low.y)), all(0), all(1));
            push(hn::Sub(all(high.x), x_), all(-1), all(0));
            push(hn::Sub(all(high.y), y_), all(0), all(-1));
        } else if (walls.outline == Outline::disc) {
            const Vector dx = hn::Sub(all(walls.box.centre().x), x_);
            const Vector dy = hn::Sub(all(walls.box.centre().y), y_);
            const Vector length =
                hn::Sqrt(hn::MulAdd(dx, dx, hn::MulAdd(dy, dy, all(std::numeric_limits<Real>::min()))));
            push(hn::Sub(all(walls.box.width() / 2), length), hn::Div(dx, length), hn::Div(dy, length));
        }
    }

    /// With this share of each pair's energy.
    [[nodiscard]] HWY_INLINE Vector energy(double share) const {
        return hn::MulAdd(pairs_, all(share / 4), hn::Mul(walls_, all(wall_stiffness)));
    }

    HWY_INLINE void store_gradient(std::span<Real> gradient, std::size_t first) const {
        hn::StoreU(slope_x_, Tag(), &gradient[first]);
        hn::StoreU(slope_y_, Tag(), &gradient[gradient.size() / 2 + first]);
    }

private:
    template <class Number>
    static HWY_INLINE Vector all(Number value) {
        return hn::Set(Tag(), static_cast<Real>(value));
    }

    HWY_INLINE void push(Vector distance, Vector inward_x, Vector inward_y) {
        const Vector depth = // the padding has no radius, and meets no wall
            hn::IfThenElseZero(hn::Gt(radius_, all(0)), hn::Max(hn::Sub(radius_, distance), all(0)));
        const Vector force = hn::Mul(depth, all(2 * wall_stiffness));
        walls_ = hn::MulAdd(depth, depth, walls_);
        slope_x_ = hn::NegMulAdd(force, inward_x, slope_x_);
        slope_y_ = hn::NegMulAdd(force, inward_y, slope_y_);
    }

    Vector x_, y_, radius_;
    Vector pairs_, walls_, slope_x_, slope_y_;
};

template <class Real>
HWY_INLINE Real total_overlap(const CircleArrays<Real>& circles, const BlockNeighbours& neighbours,
                              const PlainWalls& walls, std::span<Real> gradient) {
    const typename Lanes<Real>::Tag d;
    const Real* radii = circles.radii.data();
    const Real* xs = circles.coordinates.data();
    const Real* ys = xs + circles.radii.size();
    auto energy = hn::Zero(d);
    for (std::size_t first = 0; first < circles.radii.size(); first += hn::Lanes(d)) {
        Lanes<Real> lanes(circles, first);
        const std::size_t block = first / block_size;
        const std::size_t end = std::min((block + 1) * block_size, circles.count);
        for (std::size_t own = block * block_size; own < end; ++own)
            lanes.template meet<true>(xs, ys, radii, own, static_cast<int>(own) - static_cast<int>(first));
        for (std::uint32_t entry = neighbours.starts[block]; entry < neighbours.starts[block + 1]; ++entry)
            lanes.meet(xs, ys, radii, neighbours.circles[entry]);
        lanes.meet(walls);
        lanes.store_gradient(gradient, first);
        energy = hn::Add(energy, lanes.energy(0.5)); // each pair is seen twice
    }
    return hn::GetLane(hn::SumOfLanes(d, energy));
}

} // namespace

float single_overlap(const CircleArrays<float>& circles, const BlockNeighbours& neighbours,
                     const PlainWalls& walls, std::span<float> gradient) {
    return total_overlap(circles, neighbours, walls, gradient);
}

double double_overlap(const CircleArrays<double>& circles, const BlockNeighbours& neighbours,
                      const PlainWalls& walls, std::span<double> gradient) {
    return total_overlap(circles, neighbours, walls, gradient);
}

void probe_overlaps(const CircleArrays<float>& probes, const CircleArrays<float>& circles,
                    const PlainWalls& walls, std::span<float> energies) {
    const Lanes<float>::Tag d;
    const float* xs = circles.coordinates.data();
    for (std::size_t first = 0; first < probes.radii.size(); first += hn::Lanes(d)) {
        Lanes<float> lanes(probes, first);
        for (std::size_t other = 0; other < circles.count; ++other)
            lanes.meet(xs, xs + circles.radii.size(), circles.radii.data(), other);
        lanes.meet(walls);
        hn::StoreU(lanes.energy(1), d, &energies[first]);
    }
}

} // namespace rcpp::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rcpp {

HWY_EXPORT(single_overlap);
HWY_EXPORT(double_overlap);
HWY_EXPORT(probe_overlaps);

float overlap(const CircleArrays<float>& circles, const BlockNeighbours& neighbours, const PlainWalls& walls,
              std::span<float> gradient) {
    return HWY_DYNAMIC_DISPATCH(single_overlap)(circles, neighbours, walls, gradient);
}

double overlap(const CircleArrays<double>& circles, const BlockNeighbours& neighbours,
               const PlainWalls& walls, std::span<double> gradient) {
    return HWY_DYNAMIC_DISPATCH(double_overlap)(circles, neighbours, walls, gradient);
}

std::vector<float> probe_overlaps(const CircleArrays<float>& probes, const CircleArrays<float>& circles,
                                  const PlainWalls& walls) {
    std::vector<float> energies(probes.radii.size());
    HWY_DYNAMIC_DISPATCH(probe_overlaps)(probes, circles, walls, energies);
    energies.resize(probes.count);
    return energies;
}

} // namespace rcpp
#endif
