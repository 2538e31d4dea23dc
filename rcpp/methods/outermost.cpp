#include "rcpp/methods/outermost.hpp"

#include "rcpp/methods/pattern_search.hpp"
#include "rcpp/methods/side_run.hpp"
#include "rcpp/pattern_master/adoption.hpp"
#include "rcpp/pattern_master/assembly.hpp"

#include <algorithm>

namespace rcpp {
namespace {

constexpr double few_rings = 30; ///< In a container, on average.

std::vector<Layout> without_nested_rings(std::vector<Layout> layouts) {
    for (Layout& layout : layouts)
        std::erase_if(layout.rings, [](const Ring& ring) { return ring.parent.has_value(); });
    return layouts;
}

/// The rings of these layouts, solid and weightless.
Instance solid_instance(Instance instance, std::span<const Layout> layouts) {
    for (RingType& type : instance.types)
        type = {0, 0, type.outer_radius};
    for (const Layout& layout : layouts)
        for (const Ring& ring : layout.rings)
            instance.types[ring.type].demand += layout.count;
    return instance;
}

} // namespace

bool has_few_outermost(const Incumbent& best) {
    double rings = 0;
    for (const Layout& layout : best.plan().layouts)
        rings += static_cast<double>(layout.count * std::ranges::count_if(layout.rings, [](const Ring& ring) {
                                         return !ring.parent;
                                     }));
    return best.has_plan() && rings <= few_rings * static_cast<double>(best.plan().containers_used());
}

void repack_outermost(Workspace& space, Incumbent& best, RunLimits limits) {
    const std::vector<Layout> outermost = without_nested_rings(best.plan().layouts);
    const Instance solid = solid_instance(space.instance, outermost);
    SideRun side(solid, space, limits);
    search_patterns(
        side.space, side.best, limits,
        {.start = adopt(outermost, Formulation(side.space.catalogue), side.space.oracle, limits.budget()),
         .verifies = false});
    if (side.best.cost() >= best.cost())
        return;

    const auto is_container = [&](const PackingUse& use) { return space.catalogue.is_container(use.region); };
    std::vector<PackingUse> uses =
        take_apart(best.plan().layouts, space.catalogue, space.catalogue.depth_limit().has_value());
    std::erase_if(uses, is_container);
    std::ranges::copy_if(take_apart(side.best.plan().layouts, space.catalogue), std::back_inserter(uses),
                         is_container);
    best.offer(assemble(space.catalogue, uses));
}

} // namespace rcpp
