#pragma once

#include "rcpp/container_master/container_formulation.hpp"
#include "rcpp/model/costs.hpp"

namespace rcpp {

/// Proposes the most valuable pattern tree of patterns that may fit, and so bounds the value of any
/// container. It ignores payloads, which have a bound of their own.
class ContainerPricer final : public bap::Pricer {
public:
    /// The arguments must outlive the pricer.
    ContainerPricer(const Instance& instance, Oracle& oracle, ContainerFormulation& formulation)
        : instance_(instance), oracle_(oracle), formulation_(formulation), costs_(instance.containers) {}

    bap::Pricing price(const bap::PricingProblem& problem, Budget& budget) override;

    /// The prices that have proven the best bound so far.
    [[nodiscard]] const std::optional<Certificate::Leaf>& best_leaf() const { return best_leaf_; }

private:
    const Instance& instance_;
    Oracle& oracle_;
    ContainerFormulation& formulation_;
    Costs costs_;
    double bound_ = 0;
    std::optional<Certificate::Leaf> best_leaf_;
};

} // namespace rcpp
