#include "rcpp/methods/residual.hpp"
#include "rcpp/methods/pattern_search.hpp"

#include <cmath>

namespace rcpp {
namespace {

constexpr struct {
    /// Of the limits. The rest goes to the residual if rounding has cost a container, or else back to the
    /// engine.
    double first_share = 0.9;
    double greedy_share = 0.5; ///< Of that rest.
    std::size_t many_types =
        50; ///< Beyond this the greedy goes first, since the master may never catch up with it.
} tuning;

/// Whether the solution is one or two containers above what the safe master promises.
bool has_lost_by_rounding(const bap::Result& result, const Catalogue& catalogue) {
    // With very many types, the safe master may not have been solved.
    const double safe = result.progress.safe_value < bap::unlimited ? result.progress.safe_value - 1e-6 : 0;
    const double goal = std::max(catalogue.has_integer_costs() ? std::ceil(safe) : safe, result.lower_bound);
    const double dearest = std::ranges::max(catalogue.containers(), {}, &Catalogue::ContainerType::cost).cost;
    return result.objective > goal && result.objective <= goal + 2 * dearest;
}

} // namespace

void price_and_verify(Job& job) {
    if (job.run.catalogue().types().size() > tuning.many_types)
        offer_first_greedy(job);
    if (job.cost() <= job.plan().lower_bound) // the engine does not know the bound by area
        return;
    const Formulation formulation(job.run.catalogue());
    const bap::Result first = search(job, job.run.model_of(formulation, job.first_solution()),
                                     job.engine_options(), tuning.first_share);
    if (first.root)
        job.explain(*first.root);
    if (job.is_over())
        return;

    // Where the master is far from solved, the greedy does better.
    offer_greedy(job, {}, std::min(tuning.greedy_share * job.budget.left(), most_greedy_work));

    if (has_lost_by_rounding(first, job.run.catalogue())) {
        Plan plan{job.plan().containers, job.plan().layouts};
        repack_residual(plan, job.instance, job.plan().lower_bound, job.options.search, job.workers,
                        job.random.split(), job.budget);
        job.offer(std::move(plan.layouts));
    } else if (first.stopped_by == bap::StopReason::time_limit ||
               first.stopped_by == bap::StopReason::work_limit) {
        const bap::Result second =
            search(job, job.run.model_of(formulation, first.solution), job.engine_options());
        if (second.root && second.root_bound >= first.root_bound)
            job.explain(*second.root);
    }
}

} // namespace rcpp
