#pragma once

#include "rcpp/plan.hpp"
#include "rcpp/stowing/yard.hpp"

namespace rcpp {

/// A stowage that is at rest and arranged along its container, as pipes in the order of loading: stack by
/// stack from the front wall, each from the bottom up, and each host before its guests.
[[nodiscard]] Layout lay_out(const Stowage& stowage, const Yard& yard);

} // namespace rcpp
