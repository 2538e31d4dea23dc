#pragma once

#include "rcpp/region.hpp"

namespace rcpp {

/// The shape with every length times the factor, about the origin. A built-in shape stays one.
[[nodiscard]] SharedRegion enlarged(const SharedRegion& shape, double factor);

} // namespace rcpp
