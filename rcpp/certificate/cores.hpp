#pragma once

#include "rcpp/certificate.hpp"
#include "rcpp/oracle/dominance_store.hpp"

namespace rcpp {

/// A certificate with the store's cores, and no tree yet.
[[nodiscard]] Certificate certify_cores(const Instance& instance, const Catalogue& catalogue,
                                        const DominanceStore& store);

/// How a certificate names a region's patterns, with no condition on their counts yet.
[[nodiscard]] Certificate::Patterns all_patterns_of(RegionId region, const Catalogue& catalogue);

} // namespace rcpp
