#pragma once

#include "bap/pricer.hpp"
#include "rcpp/oracle/oracle.hpp"
#include "rcpp/pattern_master/formulation.hpp"

namespace rcpp {

/// Proposes, for one region at a time, the most valuable patterns that no counting rule and no core excludes,
/// and bounds the value of all patterns that fit.
class OptimisticPricer final : public bap::Pricer {
public:
    OptimisticPricer(Oracle& oracle, Formulation formulation)
        : oracle_(oracle), formulation_(std::move(formulation)) {}

    bap::Pricing price(const bap::PricingProblem& problem, Budget& budget) override;

private:
    Oracle& oracle_;
    Formulation formulation_;
};

} // namespace rcpp
