#pragma once

#include "rcpp/geometry/pattern.hpp"

#include <span>
#include <vector>

// Patterns below a given one. A proof for any of them refutes the given one too.

namespace rcpp {

inline constexpr int most_proven_circles = 48; ///< Branch and prune is not tried on more.

/// The pattern's longest prefix that is worth a proof: as it is, and with circles shrunk to the size of
/// slightly smaller ones. Equal circles share a domain, so their proof is often far shorter.
[[nodiscard]] std::vector<Pattern> merged_forms(const Pattern& pattern, std::span<const double> radii);

/// With `count` circles of the size `from` given the size `to`, or dropped if there is no such size.
[[nodiscard]] Pattern resized(Pattern pattern, Size from, Size to, int count);

} // namespace rcpp
