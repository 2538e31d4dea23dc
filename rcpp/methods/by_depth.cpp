#include "rcpp/pattern_master/certify.hpp"
#include "rcpp/pattern_master/adoption.hpp"
#include "rcpp/methods/pattern_search.hpp"
#include "rcpp/bounds/best_patterns.hpp"

#include <algorithm>

namespace rcpp {
namespace {

constexpr double certifying_share = 0.1; ///< Of the work that is left, for each set of prices.

/// Any prices of the rings give a true bound by depth.
void offer_bound_by_depth(Job& job, std::span<const double> duals) {
    const Catalogue& catalogue = job.run.catalogue();
    const DominanceStore& store = job.run.oracle().store();
    std::vector<double> prices;
    for (const double dual : duals.first(catalogue.types().size()))
        prices.push_back(std::max(dual, 0.0));
    Budget share = job.budget.part(certifying_share * job.budget.left());
    if (const auto nesting = BestPatterns::best(catalogue, store, prices, BestPatterns::Patterns::unrefuted, share)) {
        Certificate certificate = certify_cores(job.instance, catalogue, store);
        certificate.tree.emplace_back(nesting->leaf(catalogue, job.instance.types.size()));
        job.offer(std::move(certificate));
    }
}

} // namespace

/// A certificate has no branches with prices by depth, so of the engine's bound only the root's is claimed.
void search_by_depth(Job& job, const Formulation& formulation, double share) {
    const std::optional<bap::Solution> start =
        job.cost() < bap::unlimited
            ? adopt(job.plan().layouts, job.instance.types.size(), formulation, job.run.oracle(), job.budget)
            : std::nullopt;
    bap::Options options = job.engine_options(!job.run.catalogue().may_overload());
    options.keep_proof = true;
    options.on_progress = [report = options.on_progress](bap::Progress progress) {
        progress.lower_bound = 0;
        report(progress);
    };
    const bap::Result result = job.run.solve(job.run.model_of(formulation, start), options, share);
    job.record(result);
    if (result.solution)
        job.offer(job.run.layouts_of(*result.solution, formulation));
    if (result.status == bap::Status::infeasible) {
        job.offer(Certificate::blank(job.instance), bap::unlimited);
        return;
    }
    if (const auto bound = result.proof.empty() ? std::nullopt : result.proof.front().bound)
        offer_bound_by_depth(job, bound->duals);
    if (result.root && !job.is_over())
        offer_bound_by_depth(job, result.root->duals);
}

} // namespace rcpp
