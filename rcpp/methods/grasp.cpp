#include "rcpp/heuristics/greedy_plan.hpp"
#include "rcpp/methods/methods.hpp"
#include "rcpp/methods/quick_bounds.hpp"

#include <algorithm>

namespace rcpp {
namespace {

constexpr struct {
    double growth = 1.3; ///< Of the tries per container.
    double most_tries = 1000;
    double most_weight_shares = 1.3;
    int most_plans = 100'000;
    double work_per_plan = 0.01;
} tuning;

} // namespace

void grasp(Workspace& space, Incumbent& best, RunLimits& limits, Random& random) {
    double tries = 1;
    for (int plans = 0; plans < tuning.most_plans && !is_over(best, limits); ++plans) {
        const Random own = random.split();
        GreedyPlanOptions options{static_cast<std::size_t>(tries)};
        if (space.catalogue.may_overload() && plans % 2 == 1)
            options.weight_shares = random.uniform(1, tuning.most_weight_shares);
        best.offer(greedy_plan(space.catalogue, options, space.workers, own, limits.budget()));
        if (plans == 0) // the method has no bound of its own
            offer_counting_bounds(space, best, limits);
        best.log().report({.work = limits.work_spent(), .rounds = plans + 1});
        limits.budget().spend(tuning.work_per_plan);
        // Few tries give plans that differ more, so the growth begins anew.
        tries = tries < tuning.most_tries ? std::max(tries + 1, tuning.growth * tries) : 2;
    }
}

} // namespace rcpp
