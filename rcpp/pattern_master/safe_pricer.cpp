#include "rcpp/pattern_master/safe_pricer.hpp"

#include "rcpp/model/limits.hpp"
#include "rcpp/oracle/region_oracle.hpp"

#include <algorithm>
#include <numeric>

namespace rcpp {
namespace {

/// Of the work. The holes share the rest by what they contribute.
constexpr double safe_container_share = 0.65;

} // namespace

SafePricer::SafePricer(Oracle& oracle, Formulation formulation, Random random, Scope scope)
    : oracle_(oracle), formulation_(std::move(formulation)), scope_(scope), exchanges_(oracle, random),
      random_(random.split()) {}

/// The containers, and the holes that are worth filling.
std::vector<SafePricer::Target> SafePricer::targets_at(std::span<const Prices> by_level) const {
    const Catalogue& catalogue = oracle_.catalogue();
    std::vector<Target> targets;
    double holes = 0;
    for (std::size_t subproblem = 0; subproblem < formulation_.subproblems(); ++subproblem) {
        const RegionId region = formulation_.region_of(subproblem);
        const std::optional<std::size_t> level = formulation_.inner_level(subproblem);
        if (!level)
            continue;
        Target target{region, by_level[*level].slots,
                      formulation_.break_even(region, by_level[formulation_.level_of(subproblem)])};
        if (!catalogue.is_container(region)) {
            const Size first = catalogue.first_size(region);
            if (scope_ == Scope::containers || first == catalogue.sizes() || target.prices[first] == 0)
                continue;
            holes += target.share = std::max(target.prices[first], target.to_beat) *
                                    static_cast<double>(catalogue.owner(region).demand);
        }
        targets.push_back(target);
    }
    const double all = holes > 0 ? holes * safe_container_share / (1 - safe_container_share) : 1;
    for (Target& target : std::span(targets).first(catalogue.containers().size()))
        target.share = all / static_cast<double>(catalogue.containers().size());
    return targets;
}

std::vector<int> SafePricer::useful_counts(const Target& target) const {
    const Catalogue& catalogue = oracle_.catalogue();
    std::vector<int> most(catalogue.sizes());
    for (Size size = catalogue.first_size(target.region); size < catalogue.sizes(); ++size)
        most[size] =
            target.prices[size] > 0 ? std::min(catalogue.most_wanted(size), limits::pattern_circles) : 0;
    return most;
}

/// The regions take turns in being first, since the budget may not reach the last.
void SafePricer::ask(const PatternPricer& pricer, std::span<const Target> targets, Budget& budget) {
    double shares = 0;
    for (const Target& target : targets)
        shares += target.share;
    const double work = budget.left();
    const std::size_t first = random_.below(targets.size());
    for (std::size_t turn = 0; turn < targets.size() && !budget.exhausted(); ++turn) {
        const Target& target = targets[(first + turn) % targets.size()];
        RegionOracle own(oracle_, target.region);
        Budget share = budget.advance(work * target.share / shares);
        consult(pricer, {own, target.prices, useful_counts(target), target.to_beat, random_.next()}, share);
    }
}

void SafePricer::run(std::span<const Prices> by_level, Budget& budget) {
    const std::vector<Target> targets = targets_at(by_level);
    for (const Target& target : std::span(targets).first(oracle_.is_recording() ? targets.size() : 0))
        oracle_.record(target.region, Pattern(useful_counts(target)), target.prices, target.to_beat);
    for (auto waiting = static_cast<double>(oracle_.plugins().pricers.size());
         const auto& pricer : oracle_.plugins().pricers) {
        Budget share = budget.part(budget.left() / waiting--);
        if (is_ours(*pricer))
            exchanges_.run(targets, share);
        else
            ask(*pricer, targets, share);
    }
}

void SafePricer::search(Prices prices, Budget& budget) {
    run({&prices, 1}, budget);
}

bap::Pricing SafePricer::price(const bap::PricingProblem& problem, Budget& budget) {
    std::vector<Prices> prices;
    for (std::size_t level = 0; level < formulation_.levels(); ++level)
        prices.push_back(formulation_.prices(problem.duals, problem.cost_weight, level));
    run(prices, budget);
    return {.columns = formulation_.columns(oracle_.store().take_new_patterns())};
}

} // namespace rcpp
