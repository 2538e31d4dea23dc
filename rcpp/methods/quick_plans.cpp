#include "rcpp/methods/quick_plans.hpp"

#include "rcpp/heuristics/ring_by_ring.hpp"
#include "rcpp/methods/pattern_search.hpp"

namespace rcpp {
namespace {

constexpr double last_resort_work = 100;

} // namespace

void offer_greedy(const Workspace& space, Incumbent& best, RunLimits&& share,
                  const GreedyPlanOptions& options) {
    best.offer(greedy_plan(space.catalogue, options, space.workers, Random(0), share.budget()));
}

void offer_ring_by_ring(Workspace& space, Incumbent& best, RunLimits&& share) {
    best.offer(plan_ring_by_ring(space.oracle, space.catalogue.scaled(best.cost()),
                                 space.catalogue.scaled(best.lower_bound()), share.budget()));
}

void offer_last_resorts(Workspace& space, Incumbent& best, RunLimits& limits) {
    // Lattices by size take no search. Where they break a payload, lattices by type do not.
    if (const auto start = best.has_plan() ? std::nullopt : lattice_start(space))
        best.offer(layouts_of(*start, Formulation(space.catalogue), space.oracle));
    if (!best.has_plan())
        best.offer(separate_lattices(space.catalogue));
    if (!best.has_plan() && best.lower_bound() < bap::unlimited)
        offer_ring_by_ring(space, best, limits.grant(last_resort_work));
}

} // namespace rcpp
