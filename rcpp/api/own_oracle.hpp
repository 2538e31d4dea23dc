#pragma once

#include "rcpp/oracle/region_oracle.hpp"

namespace rcpp {

/// An oracle with all that it needs, for one region and solid circles.
struct OracleParts {
    /// `most` go by radius. Throws `std::invalid_argument`.
    OracleParts(SharedRegion given, std::span<const double> radii, std::span<const int> most, Plugins chosen,
                std::uint64_t seed);

    const SharedRegion shape;
    const Plugins plugins;
    const Workers workers{1};
    const Catalogue catalogue;
    Oracle oracle;
};

} // namespace rcpp
