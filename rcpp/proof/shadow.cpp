#include "rcpp/proof/shadow.hpp"

#include <cstdint>

// Highway includes this file once per instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "rcpp/proof/shadow.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace rcpp::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
constexpr std::size_t room = Vertices::room;
using Tag = hn::CappedTag<double, room>;
using Vector = hn::Vec<Tag>;

/// Of the squared distance. An earlier cut leaves vertices on the shadow's boundary, and rounding must not
/// make them count as covered.
constexpr double depth = 1 - 1e-12;

/// Vertices that follow each other around a polygon.
struct Run {
    std::uint8_t length = 0;
    std::array<std::uint8_t, 4> ends{}; ///< The vertex before it, its first, its last, and the one after it.
};

/// The longest run in each set of vertices, at the index 2^size + set.
constexpr auto longest_runs = [] {
    std::array<Run, 2U << room> runs{};
    for (unsigned size = 1; size <= room; ++size) {
        for (unsigned set = 0; set < 1U << size; ++set) {
            Run& longest = runs[(1U << size) + set];
            for (unsigned index = 0, length = 0; index < 2 * size; ++index) {
                length = ((set >> index % size) & 1U) != 0 ? std::min(length + 1, size) : 0;
                const auto at = [&](unsigned back) {
                    return static_cast<std::uint8_t>((2 * size + index + 1 - back) % size);
                };
                if (length > longest.length)
                    longest = {static_cast<std::uint8_t>(length), {at(length + 1), at(length), at(1), at(0)}};
            }
        }
    }
    return runs;
}();

HWY_INLINE unsigned covered_by(const Shadow& shadow, const Vertices& vertices) {
    const Tag d;
    unsigned covered = 0;
    for (std::size_t first = 0; first < room; first += hn::Lanes(d)) {
        const Vector x = hn::LoadU(d, vertices.x.data() + first);
        const Vector y = hn::LoadU(d, vertices.y.data() + first);
        Vector farthest = hn::Zero(d);
        for (std::size_t corner = 0; corner < room; ++corner) {
            const Vector dx = hn::Sub(x, hn::Set(d, shadow.of.x[corner]));
            const Vector dy = hn::Sub(y, hn::Set(d, shadow.of.y[corner]));
            farthest = hn::Max(farthest, hn::MulAdd(dx, dx, hn::Mul(dy, dy)));
        }
        std::array<std::uint8_t, 8> bits{};
        hn::StoreMaskBits(d, hn::Lt(farthest, hn::Set(d, depth * shadow.squared_distance)), bits.data());
        covered |= unsigned{bits[0]} << first;
    }
    return covered & ((1U << vertices.size) - 1);
}

/// Where the way from a covered point to one that is not leaves the shadow. The sum may cancel, but its error
/// moves the point only by a rounding error of the distance.
HWY_INLINE Point exit_from(const Shadow& shadow, Point from, Point to) {
    const Tag d;
    const Point edge = to - from;
    const double per_length = 1 / squared_length(edge);
    const Vector edge_squared = hn::Set(d, squared_length(edge));
    Vector nearest = edge_squared;
    for (std::size_t first = 0; first < room; first += hn::Lanes(d)) {
        const Vector dx = hn::Sub(hn::LoadU(d, shadow.of.x.data() + first), hn::Set(d, from.x));
        const Vector dy = hn::Sub(hn::LoadU(d, shadow.of.y.data() + first), hn::Set(d, from.y));
        const Vector ahead = hn::MulAdd(dx, hn::Set(d, edge.x), hn::Mul(dy, hn::Set(d, edge.y)));
        const Vector inside =
            hn::NegMulAdd(dx, dx, hn::NegMulAdd(dy, dy, hn::Set(d, shadow.squared_distance)));
        const Vector root = hn::Sqrt(hn::MulAdd(ahead, ahead, hn::Mul(edge_squared, inside)));
        nearest = hn::Min(nearest, hn::Add(ahead, root));
    }
    return from + hn::GetLane(hn::MinOfLanes(d, nearest)) * (per_length * edge);
}

/// Keeps so many of the coordinates from `kept` on, and appends two. Returns the least and the greatest.
HWY_INLINE std::array<double, 2> splice(double* into, const double* kept, std::size_t count, double next,
                                        double last) {
    const Tag d;
    Vector least = hn::Set(d, last);
    Vector greatest = least;
    const Vector limit = hn::Set(d, static_cast<double>(static_cast<int>(count)));
    for (std::size_t first = 0; first < room; first += hn::Lanes(d)) {
        const Vector index = hn::Iota(d, static_cast<double>(first));
        const Vector appended = hn::IfThenElse(hn::Eq(index, limit), hn::Set(d, next), hn::Set(d, last));
        const Vector each = hn::IfThenElse(hn::Lt(index, limit), hn::LoadU(d, kept + first), appended);
        hn::StoreU(each, d, into + first);
        least = hn::Min(least, each);
        greatest = hn::Max(greatest, each);
    }
    return {hn::GetLane(hn::MinOfLanes(d, least)), hn::GetLane(hn::MaxOfLanes(d, greatest))};
}

/// The coordinates twice in a row, so that every way round the polygon is a slice.
HWY_INLINE void repeat(std::array<double, 2 * room>& twice, const std::array<double, room>& once,
                       std::size_t size) {
    const Tag d;
    for (const std::size_t start : {std::size_t{0}, room, size})
        for (std::size_t first = 0; first < room; first += hn::Lanes(d))
            hn::StoreU(hn::LoadU(d, once.data() + first), d, twice.data() + start + first);
}

} // namespace

unsigned shadow_covered(const Shadow& shadow, const Vertices& vertices) {
    return covered_by(shadow, vertices);
}

bool shadow_cut(const Shadow& shadow, Vertices& polygon) {
    const std::size_t size = polygon.size;
    const unsigned covered = covered_by(shadow, polygon);
    const Run& run = longest_runs[(1U << size) + covered];
    const std::size_t kept = size - run.length;
    if (covered == 0 || kept + 2 > room)
        return false;
    if (kept == 0) {
        polygon.size = 0;
        return true;
    }
    std::array<double, 2 * room> x;
    std::array<double, 2 * room> y;
    repeat(x, polygon.x, size);
    repeat(y, polygon.y, size);
    const auto [before, first, last, after] = run.ends;
    const Point entry = exit_from(shadow, polygon[first], polygon[before]);
    const Point exit = exit_from(shadow, polygon[last], polygon[after]);
    const auto [left, right] = splice(polygon.x.data(), x.data() + after, kept, entry.x, exit.x);
    const auto [bottom, top] = splice(polygon.y.data(), y.data() + after, kept, entry.y, exit.y);
    polygon.box = {{left, bottom}, {right, top}};
    polygon.size = kept + 2;
    return true;
}

} // namespace rcpp::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rcpp {

HWY_EXPORT(shadow_covered);
HWY_EXPORT(shadow_cut);

unsigned Shadow::covered(const Vertices& vertices) const {
    return HWY_DYNAMIC_DISPATCH(shadow_covered)(*this, vertices);
}

bool Shadow::cut_from(Vertices& polygon) const {
    return HWY_DYNAMIC_DISPATCH(shadow_cut)(*this, polygon);
}

} // namespace rcpp
#endif
