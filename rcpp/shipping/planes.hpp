#pragma once

#include "rcpp/certificate.hpp"
#include "rcpp/stowing/yard.hpp"
#include "rcpp/support/budget.hpp"

namespace rcpp {

/// Only the longest pipes count. That makes an instance within the limits wherever the shipment is, and it
/// knows which containers are too short. Some pipe must be in demand.
[[nodiscard]] Certificate::Planes planes_of_the_longest(const Yard& yard);

/// Ways to turn the shipment into cross-sections, with no bound yet. Those whose nests seem to need the most
/// containers come first. Some pipe must be in demand. Then there is one at least.
[[nodiscard]] std::vector<Certificate::Planes> promising_planes(const Yard& yard, Budget& budget);

} // namespace rcpp
