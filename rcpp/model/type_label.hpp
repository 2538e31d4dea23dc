#pragma once

#include "rcpp/instance.hpp"

namespace rcpp {

/// How a message names a ring type: `"PE 630" (row 5)` for a product, and `type 3` only if it has neither.
[[nodiscard]] std::string label_of(const RingType& type, std::size_t index);

} // namespace rcpp
