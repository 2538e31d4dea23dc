#include "rcpp/proof/reach.hpp"

// Highway includes this file once per instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "rcpp/proof/reach.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace rcpp::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
using Tag = hn::CappedTag<double, 8>;
using Vector = hn::Vec<Tag>;

/// A source has a vertex on each side of its box. This takes those to be the sides' midpoints, and asks
/// whether the target's box comes near enough to all of them.
template <bool IsSource>
HWY_INLINE GroupSet in_reach(const Reach::Boxes& boxes, const Group& group) {
    const Tag d;
    const Box& box = group.domain.box();
    const Vector zero = hn::Zero(d);
    const Vector own_width = hn::Set(d, box.width() / 2);
    const Vector own_height = hn::Set(d, box.height() / 2);
    GroupSet set = 0;
    for (std::size_t first = 0; first < boxes.size; first += hn::Lanes(d)) {
        const auto load = [&](const Reach::Boxes::Column& column)
                              HWY_ATTR { return hn::LoadU(d, column.data() + first); };
        const Vector width = load(boxes.half_width);
        const Vector height = load(boxes.half_height);
        const Vector apart_x = hn::Abs(hn::Sub(load(boxes.x), hn::Set(d, box.centre().x)));
        const Vector apart_y = hn::Abs(hn::Sub(load(boxes.y), hn::Set(d, box.centre().y)));
        const Vector dx = hn::Max(zero, hn::Sub(apart_x, IsSource ? width : own_width));
        const Vector dy = hn::Max(zero, hn::Sub(apart_y, IsSource ? height : own_height));
        const Vector far_x = hn::Add(dx, IsSource ? own_width : width);
        const Vector far_y = hn::Add(dy, IsSource ? own_height : height);
        const Vector farthest =
            hn::Max(hn::MulAdd(far_x, far_x, hn::Mul(dy, dy)), hn::MulAdd(far_y, far_y, hn::Mul(dx, dx)));
        const Vector distance = hn::Add(load(boxes.radius), hn::Set(d, group.radius));
        std::array<std::uint8_t, 8> bits{};
        hn::StoreMaskBits(d, hn::Lt(farthest, hn::Mul(distance, distance)), bits.data());
        set |= GroupSet{bits[0]} << first;
    }
    return set & ((GroupSet{1} << boxes.size) - 1);
}

} // namespace

GroupSet reach_targets(const Reach::Boxes& boxes, const Group& group) {
    return in_reach<true>(boxes, group);
}

GroupSet reach_sources(const Reach::Boxes& boxes, const Group& group) {
    return in_reach<false>(boxes, group);
}

} // namespace rcpp::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rcpp {

HWY_EXPORT(reach_targets);
HWY_EXPORT(reach_sources);

GroupSet Reach::targets_of(const Group& group) const {
    return HWY_DYNAMIC_DISPATCH(reach_targets)(boxes_, group);
}

GroupSet Reach::sources_for(const Group& group) const {
    return HWY_DYNAMIC_DISPATCH(reach_sources)(boxes_, group);
}

} // namespace rcpp
#endif
