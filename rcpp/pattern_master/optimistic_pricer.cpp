#include "rcpp/pattern_master/optimistic_pricer.hpp"

#include "rcpp/bounds/region_knapsack.hpp"

#include <algorithm>
#include <cmath>

namespace rcpp {
namespace {

constexpr double least_work = 0.1;
constexpr double container_share = 0.15; ///< Of the budget, which has to last for many calls.
constexpr double holes_share = 0.3;
constexpr double work_per_size = 2.5e-3;

} // namespace

bap::Pricing OptimisticPricer::price(const bap::PricingProblem& problem, Budget& budget) {
    const Catalogue& catalogue = oracle_.catalogue();
    const RegionId region = formulation_.region_of(problem.subproblem);
    const std::size_t level = formulation_.inner_level(problem.subproblem).value();
    const Prices prices = formulation_.prices(problem.duals, 1, level);
    // The other entries are the same for all of a region's columns, so branching has no use for their ranges.
    const std::span<const bap::Range> counts = problem.ranges.subspan(formulation_.first_slot_row(level));

    Knapsack knapsack = knapsack_of(catalogue, region, prices.slots, counts);
    knapsack.cores = oracle_.store().cores(region);
    // A pattern's reduced cost is that of the empty one, less what its slots are worth.
    knapsack.break_even =
        problem.reduced_cost(formulation_.column(problem.subproblem, Pattern::empty(catalogue.sizes())));

    const double work =
        budget.left() *
        (catalogue.is_container(region)
             ? container_share / static_cast<double>(catalogue.containers().size())
             : holes_share / static_cast<double>(catalogue.types().size() * formulation_.levels()));
    Budget share = budget.advance(std::max(least_work, work));
    share.spend(work_per_size * static_cast<double>(knapsack.items.size()));
    const KnapsackResult result = solve_knapsack(knapsack, share);

    bap::Pricing pricing{.least_reduced_cost = knapsack.break_even - result.upper_bound};
    for (const Pattern& pattern : result.patterns) {
        const bool fits = oracle_.store().verdict(region, pattern, budget) == Verdict::fits;
        (fits ? pricing.columns : pricing.unverified)
            .push_back(formulation_.column(problem.subproblem, pattern));
    }
    return pricing;
}

} // namespace rcpp
