#include "rcpp/methods/dealt_plans.hpp"

#include "rcpp/heuristics/dealing.hpp"
#include "rcpp/heuristics/nesting.hpp"
#include "rcpp/pattern_master/assembly.hpp"

#include <algorithm>

namespace rcpp {
namespace {

constexpr struct {
    double first_effort = 40;
    double growth = 6;
    double last_share = 0.85;   ///< Of the work that is left, for the last plan. It is lost if time runs out.
    double nesting_share = 0.3; ///< Of the effort, at most.
} tuning;

} // namespace

DealtPlan offer_dealt_plan(Workspace& space, Incumbent& best, double effort, Budget& budget) {
    const Catalogue& catalogue = space.catalogue;
    const double containers = catalogue.scaled(best.cost()).value / catalogue.containers().front().cost;
    const double last_work = budget.spent() + effort;
    std::optional<Nesting> nesting =
        nest(catalogue, tuning.nesting_share * effort / containers, space.random.split(), budget);
    if (!nesting)
        return {.is_unfinished = budget.exhausted()};
    std::optional<std::vector<PackingUse>> uses =
        deal(catalogue, std::move(nesting->outermost), std::max(last_work - budget.spent(), 0.0),
             space.workers, space.random.split(), budget);
    if (!uses)
        return {.is_unfinished = budget.exhausted()};
    double cost = 0;
    for (const PackingUse& use : *uses)
        cost += static_cast<double>(use.count) * catalogue.containers()[use.region].cost;
    cost = catalogue.cost_of(ScaledCost{cost});
    if (cost >= best.cost())
        return {cost};
    std::ranges::move(nesting->holes, std::back_inserter(*uses));
    return {cost, !best.offer(assemble(catalogue, *uses))};
}

void offer_dealt_plans(Workspace& space, Incumbent& best, RunLimits limits) {
    for (double effort = tuning.first_effort; !is_over(best, limits);) {
        const double before = limits.work_spent();
        if (!offer_dealt_plan(space, best, effort, limits.budget()).has_promise())
            return;
        const double work = std::max(limits.work_spent() - before, effort);
        const double most = tuning.last_share * limits.work_in_reach();
        if (most < work)
            return;
        effort = most < squared(tuning.growth) * work ? most : tuning.growth * work;
    }
}

} // namespace rcpp
