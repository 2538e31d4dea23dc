#include "rcpp/proof/branching.hpp"

#include <cmath>

namespace rcpp {
namespace {

constexpr struct {
    double base_blame = 0.011;
    double shared_urgency = 10;

    /// In radii. A square cell with this side is just too small for two centres.
    double cell_side = 1.41;
} tuning;

double urgency(const Group& group, double blame) {
    const double alone =
        group.domain.extent() * group.radius * std::sqrt(group.radius) * (tuning.base_blame + blame);
    if (group.count == 1)
        return alone;
    const double fill = static_cast<double>(group.count) / group.capacity;
    return alone * tuning.shared_urgency * squared(group.count * fill) * fill;
}

} // namespace

Split choose_split(std::span<const Group> groups, const Propagator& propagator) {
    std::size_t chosen = 0;
    double greatest = -1;
    for (std::size_t index = 0; index < groups.size(); ++index) {
        if (const double each = urgency(groups[index], propagator.blame(index)); each > greatest) {
            greatest = each;
            chosen = index;
        }
    }
    const Group& group = groups[chosen];
    const Box& box = group.domain.box();
    const Point axis = box.width() >= box.height() ? Point{1, 0} : Point{0, 1};
    // A shared domain is cut between whole cells, so that it ends in as few of them as it can.
    const double cells = std::ceil(group.domain.extent() / (tuning.cell_side * group.radius));
    const double share = group.count > 1 && cells > 1 ? std::floor(cells / 2) / cells : 0.5;
    return {chosen, {axis, dot(axis, box.low) + share * group.domain.extent()}};
}

} // namespace rcpp
