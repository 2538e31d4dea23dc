#pragma once

#include "rcpp/container_master/container_formulation.hpp"
#include "rcpp/pattern_master/safe_pricer.hpp"

namespace rcpp {

/// Finds filled containers that obey every rule and improve the master. It proves no bound.
///
/// Templates come from the known packings, nested at prices that charge for weight, and from the greedy. A
/// knapsack search then chooses which of a template's rings the payload allows.
class ContainerHeuristic final : public bap::Pricer {
public:
    /// As a subproblem's pricer it has to keep to that container, since the engine files every column there.
    enum class Scope { all_containers, own_container };

    /// It keeps choosing from the templates that the formulation has now.
    ContainerHeuristic(Oracle& oracle, ContainerFormulation& formulation, Random random, Scope scope);

    bap::Pricing price(const bap::PricingProblem& problem, Budget& budget) override;

private:
    class Call;

    Oracle& oracle_;
    ContainerFormulation& formulation_;
    SafePricer patterns_;
    Random random_;
    Scope scope_;
    std::vector<std::size_t> favourites_; ///< Templates.
};

} // namespace rcpp
