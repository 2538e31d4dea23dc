#pragma once

#include "bap/solution.hpp"
#include "rcpp/explanation.hpp"
#include "rcpp/oracle/dominance_store.hpp"

namespace rcpp {

/// Puts a solution of the optimistic master in the instance's terms.
[[nodiscard]] Explanation explain(const bap::Relaxation& relaxation, const Instance& instance,
                                  const Catalogue& catalogue, const DominanceStore& store);

} // namespace rcpp
