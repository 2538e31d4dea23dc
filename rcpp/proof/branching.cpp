#include "rcpp/proof/branching.hpp"

#include "rcpp/proof/grid.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <limits>

namespace rcpp {
namespace {

/// A group's urgency is a product of powers of its features. These are the exponents, and for the two
/// constant factors their logarithms to the base 2. They were fitted to make proofs short, on some 240
/// patterns of 10 to 26 circles in a square.
constexpr struct {
    float radius = 3.3F; ///< The domain's extent has the exponent 1.
    float blame = 1.65F;
    float targets = 1.25F;
    float cuts = 0.55F;
    float breadth = -0.9F; ///< Of the domain's box, as a share of its extent.

    // Further ones for a shared domain.
    float shared = 8.75F;
    float full = 3.5F;
    float count = 0.6F;
    float fill = 2.6F;
    float span = -1.1F; ///< Of the extent in radii. A single circle has the exponent 1 where that is below 1.
    float shared_targets = 0.45F;
} weights;

// Added to features that may be 0.
constexpr double base_blame = 0.023;
constexpr double base_targets = 1.75;
constexpr double base_breadth = 0.1;

/// Within 0.09 of the logarithm to the base 2, for the price of a conversion.
float rough_log(double value) {
    constexpr float per_octave = 1 << 23;
    return static_cast<float>(std::bit_cast<std::int32_t>(static_cast<float>(value))) / per_octave - 127;
}

/// Its logarithm.
float urgency(const Group& group, double blame) {
    const Box& box = group.domain.box();
    const float extent = rough_log(box.longer_side());
    const float radius = rough_log(group.radius);
    const float targets = rough_log(base_targets + group.targets);
    const float breadth = rough_log(std::min(box.width(), box.height()) + base_breadth * box.longer_side());
    const float common = extent + weights.radius * radius + weights.blame * rough_log(base_blame + blame) +
                         weights.targets * targets + weights.cuts * rough_log(1 + group.cuts) +
                         weights.breadth * (breadth - extent);
    if (group.count == 1)
        return common + std::min(extent - radius, 0.0F);
    const float count = rough_log(group.count);
    return common + weights.shared + (group.count == group.capacity ? weights.full : 0) +
           weights.count * count + weights.fill * (count - rough_log(group.capacity)) +
           weights.span * (extent - radius) + weights.shared_targets * targets;
}

} // namespace

Split choose_split(std::span<const Group> groups, const Propagator& propagator) {
    std::size_t chosen = 0;
    float greatest = -std::numeric_limits<float>::infinity();
    for (std::size_t index = 0; index < groups.size(); ++index) {
        if (const float each = urgency(groups[index], propagator.blame(index)); each > greatest) {
            greatest = each;
            chosen = index;
        }
    }
    const Group& group = groups[chosen];
    const Box& box = group.domain.box();
    const Point axis = box.width() >= box.height() ? Point{1, 0} : Point{0, 1};
    // A shared domain is cut between cells, so that it ends in as few as it can.
    const double cells = group.count > 1 ? Grid::over(group).along : 1;
    const double share = cells > 1 ? std::floor(cells / 2) / cells : 0.5;
    return {chosen, {axis, dot(axis, box.low) + share * box.longer_side()}};
}

} // namespace rcpp
