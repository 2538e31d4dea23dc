#pragma once

#include "bap/proof.hpp"
#include "rcpp/certificate.hpp"
#include "rcpp/oracle/dominance_store.hpp"

#include <span>

namespace rcpp {

/// Puts the engine's proof of a bound on the cost, and the cores behind it, in the instance's terms.
[[nodiscard]] Certificate certify(std::span<const bap::ProofNode> proof, const Instance& instance,
                                  const Catalogue& catalogue, const DominanceStore& store);

} // namespace rcpp
