#pragma once

#include "bap/pricer.hpp"
#include "rcpp/oracle/oracle.hpp"
#include "rcpp/pattern_master/formulation.hpp"

#include <vector>

namespace rcpp {

/// Finds patterns that fit and improve the master, by changing the packings that are worth most at the
/// present prices. A heuristic: it proves no bound.
class SafePricer final : public bap::Pricer {
public:
    enum class Scope { all_regions, containers };

    SafePricer(Oracle& oracle, Formulation formulation, Random random, Scope scope = Scope::all_regions);

    bap::Pricing price(const bap::PricingProblem& problem, Budget& budget) override;

    /// Puts packings that beat these prices into the store. For a formulation of one level.
    void search(Prices prices, Budget& budget);

private:
    class Call;

    Oracle& oracle_;
    Formulation formulation_;
    Random random_;
    Scope scope_;
    std::vector<double> walk_credits_;   ///< By region: the work that walks are owed.
    std::vector<double> fruitless_work_; ///< By region: the work since its last improving pattern.
    std::vector<double>
        costs_; ///< By region: what an attempt has lately cost, surcharged if it had no prospect.
};

} // namespace rcpp
