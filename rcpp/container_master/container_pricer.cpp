#include "rcpp/container_master/container_pricer.hpp"

#include "rcpp/certificate/leaves.hpp"

namespace rcpp {
namespace {

constexpr double pricing_share = 0.3; ///< Of the budget, which has to last for many calls.

} // namespace

bap::Pricing ContainerPricer::price(const bap::PricingProblem& problem, Budget& budget) {
    const Catalogue& catalogue = oracle_.catalogue();
    Budget share = budget.part(pricing_share * budget.left());
    const auto best = BestPatterns::at(formulation_.ring_prices(problem.duals), catalogue, oracle_.store(),
                                       BestPatterns::Among::unrefuted, share);
    if (!best)
        return {};
    const Certificate::Leaf leaf = best->leaf(catalogue, instance_.types.size());
    if (const double bound = PlacedLeaf{&leaf, {}}.claimable_cost(catalogue, costs_); bound > bound_) {
        bound_ = bound;
        best_leaf_ = leaf;
    }
    const RegionId container{problem.subproblem};
    const std::size_t tree = formulation_.add(PatternTree(catalogue, container, *best));
    return {.unverified = {formulation_.column(
                tree, ContainerFormulation::capped(formulation_.counts_of(tree), problem))},
            .least_reduced_cost = formulation_.break_even(container, problem) - problem.bonus -
                                  best->levels[0].values[container]};
}

} // namespace rcpp
