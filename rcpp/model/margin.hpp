#pragma once

#include "rcpp/region.hpp"

namespace rcpp {

/// Every wall moves in but a level floor, and blocks stay where they are. Null if nothing is left. Throws
/// `std::invalid_argument` for a shape that takes no margin.
[[nodiscard]] SharedRegion within_margin(const Region& shape, double margin);

} // namespace rcpp
