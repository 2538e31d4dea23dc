#pragma once

#include "rcpp/pattern_master/formulation.hpp"
#include "rcpp/pattern_master/safe_pricer.hpp"
#include "rcpp/plan.hpp"

namespace rcpp {

/// The formulation's rows, with the pricers, the verifier, and a column for each packing that the oracle
/// knows. This is the place to plug in another pricer. The oracle must outlive the model.
[[nodiscard]] bap::Model pattern_model(const Formulation& formulation, Oracle& oracle, Random random,
                                       SafePricer::Scope scope = SafePricer::Scope::all_regions);

/// A solution of that model, assembled. All its patterns must be known to fit.
[[nodiscard]] std::vector<Layout> layouts_of(const bap::Solution& solution, const Formulation& formulation,
                                             const Oracle& oracle);

} // namespace rcpp
