#include "rcpp/methods/many_sizes.hpp"
#include "rcpp/methods/master_search.hpp"
#include "rcpp/methods/methods.hpp"
#include "rcpp/methods/quick_plans.hpp"
#include "rcpp/methods/residual.hpp"

#include <algorithm>
#include <cmath>

namespace rcpp {
namespace {

constexpr struct {
    /// Of the limits. The rest goes to the residual if rounding has cost a container, or else back to the
    /// search.
    double first_share = 0.9;
    double greedy_share = 0.5; ///< Of that rest.
    double rival_share = 0.3;  ///< Of the limits, for the greedy beside a dealt plan.
    std::size_t most_planned_types = 50;
} tuning;

/// Whether the solution is one or two containers above what the safe master promises.
bool has_lost_by_rounding(const bap::Result& result, const Catalogue& catalogue, const Incumbent& best) {
    // With very many types, the safe master may not have been solved.
    const double safe = result.progress.safe_value < bap::unlimited ? result.progress.safe_value - 1e-6 : 0;
    const double goal = std::max(catalogue.has_integer_costs() ? std::ceil(safe) : safe,
                                 catalogue.scaled(best.lower_bound()).value);
    const double dearest = std::ranges::max(catalogue.containers(), {}, &Catalogue::ContainerType::cost).cost;
    return result.objective > goal && result.objective <= goal + 2 * dearest;
}

} // namespace

void price_and_verify(Workspace& space, Incumbent& best, RunLimits& limits, const std::optional<Plan>& start,
                      Random& random) {
    const std::size_t types = space.catalogue.types().size();
    std::optional<bap::Solution> solution;
    if (has_many_sizes(space.catalogue)) {
        const DealtPlan dealt = offer_first_dealt_plan(space, best, limits);
        if (!best.is_settled()) // better with a narrow range of sizes, since it keeps similar rings together
            offer_greedy(space, best,
                         share_before_master(space, limits,
                                             best.has_plan() ? tuning.rival_share : first_greedy_share));
        search_without_master(space, best, limits, dealt);
        if (is_over(best, limits))
            return;
        if (best.has_plan() && !is_master_in_reach(space.catalogue, limits))
            return best.log().stop_short_of(limits.nearer_limit());
        solution = adopt_best(space, best, Formulation(space.catalogue), limits);
    }

    MasterSearch search(space, best, solution ? std::move(solution) : first_solution(space, start, limits),
                        types <= tuning.most_planned_types);
    search.run(limits.share(tuning.first_share));
    if (is_over(best, limits))
        return;

    // Where the master is far from solved, the greedy does better.
    offer_greedy(space, best, limits.share(tuning.greedy_share, most_greedy_work));

    if (has_lost_by_rounding(search.latest(), space.catalogue, best))
        repack_residuals(space, best, limits, random.split());
    else if (!search.is_exhausted())
        search.run(limits.share(1));
}

} // namespace rcpp
