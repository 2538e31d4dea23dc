#include "rcpp/methods/pattern_search.hpp"

#include "bap/verifier.hpp"
#include "rcpp/bounds/best_patterns.hpp"
#include "rcpp/certificate/cores.hpp"
#include "rcpp/pattern_master/adoption.hpp"
#include "rcpp/pattern_master/certify.hpp"
#include "rcpp/pattern_master/explain.hpp"

#include <algorithm>

namespace rcpp {
namespace {

constexpr double certifying_share = 0.1; ///< Of the work that is left, for each set of prices.

class Undecided final : public bap::Verifier {
    bap::Verification verify(const bap::Column& /*column*/, Budget& /*budget*/) override { return {}; }
};

PatternOutcome take_plan(bap::Result result, const Formulation& formulation, const Workspace& space,
                         Incumbent& best) {
    best.log().record(result);
    PatternOutcome outcome{std::move(result)};
    if (outcome.result.solution)
        if (std::vector<Layout> layouts = layouts_of(*outcome.result.solution, formulation, space.oracle);
            !best.offer(layouts))
            outcome.overloaded = std::move(layouts);
    return outcome;
}

/// Any prices of the rings give a true bound by depth.
void offer_bound_by_depth(Workspace& space, Incumbent& best, RunLimits& limits,
                          std::span<const double> duals) {
    if (std::optional<Certificate> certificate = certify_duals(space, limits, duals))
        best.offer(std::move(*certificate));
}

} // namespace

std::optional<Certificate> certify_duals(Workspace& space, RunLimits& limits, std::span<const double> duals) {
    const Catalogue& catalogue = space.catalogue;
    std::vector<double> prices;
    for (const double dual : duals.first(catalogue.types().size()))
        prices.push_back(std::max(dual, 0.0));
    Budget share = limits.budget().part(certifying_share * limits.budget().left());
    const auto patterns =
        BestPatterns::at(prices, catalogue, space.oracle.store(), BestPatterns::Among::unrefuted, share);
    if (!patterns)
        return std::nullopt;
    Certificate certificate = certify_cores(space.instance, catalogue, space.oracle.store());
    certificate.tree.emplace_back(patterns->leaf(catalogue, space.instance.types.size()));
    return certificate;
}

std::optional<bap::Solution> lattice_start(const Workspace& space) {
    if (!keeps_availability(space.lattices, space.catalogue))
        return std::nullopt;
    const Formulation formulation(space.catalogue);
    bap::Solution start{.variables = std::vector<double>(formulation.downgrades())};
    for (const auto& [region, pattern, count] : space.lattices)
        start.columns.push_back({formulation.column(region, pattern), count});
    return start;
}

std::optional<bap::Solution> first_solution(Workspace& space, const std::optional<Plan>& start,
                                            RunLimits& limits) {
    const std::optional<bap::Solution> adopted =
        start ? adopt(start->layouts, Formulation(space.catalogue), space.oracle, limits.budget())
              : std::nullopt;
    return adopted ? adopted : lattice_start(space);
}

std::optional<bap::Solution> adopt_best(Workspace& space, const Incumbent& best,
                                        const Formulation& formulation, RunLimits& limits) {
    return best.has_plan() ? adopt(best.plan().layouts, formulation, space.oracle, limits.budget())
                           : std::nullopt;
}

PatternOutcome search_patterns(Workspace& space, Incumbent& best, RunLimits& limits, PatternSearch search) {
    const Formulation formulation(space.catalogue);
    bap::Model model = pattern_model(formulation, space.oracle, space.random.split(), search.scope);
    model.start = std::move(search.start);
    if (!search.verifies)
        model.verifier = std::make_shared<Undecided>();
    bap::Options options = best.log().engine_options({.plans = !space.catalogue.couples_regions()});
    options.keep_proof = true;
    options.primal_heuristics = options.primal_heuristics && search.finds_plans;
    if (search.is_root_only)
        options.node_limit = 1;

    PatternOutcome outcome = take_plan(
        run_engine(model, options, space, limits, search.share, search.most_work), formulation, space, best);
    const bap::Result& result = outcome.result;
    // With no solution to beat, the tree may have ended in leaves that hold no plan and need no prices.
    const bool is_infeasible = result.status == bap::Status::infeasible;
    best.offer(certify(is_infeasible ? std::span<const bap::ProofNode>{} : result.proof, space.instance,
                       space.catalogue, space.oracle.store()),
               ScaledCost{result.lower_bound});
    return outcome;
}

/// A certificate has no branches with prices by depth, so of the engine's bound only the root's is claimed.
PatternOutcome search_by_depth(Workspace& space, Incumbent& best, RunLimits& limits,
                               const Formulation& by_depth, double share) {
    std::optional<bap::Solution> start = adopt_best(space, best, by_depth, limits);
    bap::Model model = pattern_model(by_depth, space.oracle, space.random.split());
    model.start = std::move(start);
    bap::Options options =
        best.log().engine_options({.plans = !space.catalogue.may_overload(), .bound = false});
    options.keep_proof = true;

    PatternOutcome outcome =
        take_plan(run_engine(model, options, space, limits, share), by_depth, space, best);
    const bap::Result& result = outcome.result;
    if (result.status == bap::Status::infeasible) {
        best.offer(Certificate::blank(space.instance), ScaledCost{bap::unlimited});
        return outcome;
    }
    if (const auto bound = result.proof.empty() ? std::nullopt : result.proof.front().bound)
        offer_bound_by_depth(space, best, limits, bound->duals);
    if (result.root && !is_over(best, limits))
        offer_bound_by_depth(space, best, limits, result.root->duals);
    return outcome;
}

void explain_by(const std::optional<bap::Relaxation>& root, Workspace& space, Logbook& log) {
    if (root)
        log.set_explanation(explain(*root, space.instance, space.catalogue, space.oracle.store()));
}

} // namespace rcpp
