#include "rcpp/methods/pattern_search.hpp"

#include "rcpp/pattern_master/certify.hpp"
#include "rcpp/heuristics/ring_by_ring.hpp"

namespace rcpp {
namespace {

constexpr double first_plan_share = 0.6; ///< Of the limits, at most.

/// With a deadline of its own. The caller charges the job for what it spends.
Budget side_budget(const Job& job, double work, double seconds) {
    const double seconds_left = job.options.search.time_limit - job.budget.deadline().elapsed_seconds();
    return Budget(work, bap::Deadline(std::clamp(seconds_left, 0.0, seconds), job.options.search.interrupt));
}

} // namespace

bap::Result search(Job& job, const bap::Model& model, bap::Options options, double share) {
    options.keep_proof = true;
    bap::Result result = job.run.solve(model, options, share);
    job.record(result);
    if (result.solution)
        job.offer(job.run.layouts_of(*result.solution));
    // With no solution to beat, the tree may have ended in leaves that hold no plan and need no prices.
    const bool is_infeasible = result.status == bap::Status::infeasible;
    job.offer(certify(is_infeasible ? std::span<const bap::ProofNode>{} : result.proof, job.instance,
                      job.run.catalogue(), job.run.oracle().store()),
              result.lower_bound);
    return result;
}

void offer_ring_by_ring(Job& job, double work, double seconds) {
    Budget budget = side_budget(job, work, seconds);
    const double unit = job.run.catalogue().cost_unit();
    if (auto layouts =
            plan_ring_by_ring(job.run.oracle(), job.cost() / unit, job.plan().lower_bound / unit, budget))
        job.offer(std::move(*layouts));
    job.budget.spend(budget.spent());
}

void offer_greedy(Job& job, const GreedyPlanOptions& options, double work, double seconds) {
    Budget budget = side_budget(job, work, seconds);
    if (auto layouts = greedy_plan(job.run.catalogue(), options, job.workers, Random(0), budget))
        job.offer(std::move(*layouts));
    job.budget.spend(budget.spent());
}

void offer_first_greedy(Job& job) {
    offer_greedy(job, {}, first_plan_share * job.budget.left(),
                 first_plan_share * job.options.search.time_limit);
}

} // namespace rcpp
