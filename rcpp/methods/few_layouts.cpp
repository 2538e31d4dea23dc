#include "rcpp/methods/few_layouts.hpp"

#include "rcpp/heuristics/greedy_plan.hpp"
#include "rcpp/heuristics/regrouping.hpp"

#include <algorithm>
#include <array>

namespace rcpp {
namespace {

constexpr struct {
    std::size_t few_layouts = 2;
    double overrun = 0.01;       ///< Of the work so far.
    double work_per_layout = 20; ///< That the plan has, if the limits are not reached.
    std::array<double, 8> shares{0.3, 0.5, 0.7, 0.2, 0.4, 0.9, 0.12, 0.06};
} tuning;

} // namespace

void reduce_layouts(const Workspace& space, Incumbent& best, RunLimits& limits) {
    const std::vector<Layout>& layouts = best.plan().layouts;
    if (layouts.size() <= tuning.few_layouts)
        return;
    RunLimits own = limits.are_reached()
                        ? limits.grant(tuning.overrun * limits.work_spent())
                        : limits.share(1, tuning.work_per_layout * static_cast<double>(layouts.size()));
    best.offer(regroup(layouts, space.catalogue, own.budget()));

    // The greedy is loose, so it needs room to spare. That takes time which only a settled plan leaves.
    const RegionId container{layouts.front().container};
    const auto is_alike = [&](const Layout& layout) { return layout.container == container; };
    if (limits.are_reached() || !std::ranges::all_of(layouts, is_alike))
        return;
    bool has_room = space.catalogue.may_overload();
    for (const double share : tuning.shares) {
        if (best.offer(repetitive_plan(space.catalogue, container, best.plan().containers_used(), share,
                                       own.budget())))
            has_room = true;
        if (!has_room)
            return;
    }
}

} // namespace rcpp
