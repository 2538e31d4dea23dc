#pragma once

#include "bap/pricer.hpp"
#include "rcpp/pattern_master/exchange_search.hpp"
#include "rcpp/pattern_master/formulation.hpp"

#include <vector>

namespace rcpp {

/// Puts the master's prices to the pricers of patterns, region by region. A heuristic: it proves no bound.
class SafePricer final : public bap::Pricer {
public:
    enum class Scope { all_regions, containers };

    SafePricer(Oracle& oracle, Formulation formulation, Random random, Scope scope = Scope::all_regions);

    bap::Pricing price(const bap::PricingProblem& problem, Budget& budget) override;

    /// Puts packings that beat these prices into the store. For a formulation of one level.
    void search(Prices prices, Budget& budget);

private:
    using Target = ExchangeSearch::Target;

    [[nodiscard]] std::vector<Target> targets_at(std::span<const Prices> by_level) const;
    [[nodiscard]] std::vector<int> useful_counts(const Target& target) const;
    void run(std::span<const Prices> by_level, Budget& budget);
    void ask(const PatternPricer& pricer, std::span<const Target> targets, Budget& budget);

    Oracle& oracle_;
    Formulation formulation_;
    Scope scope_;
    ExchangeSearch exchanges_;
    Random random_;
};

} // namespace rcpp
