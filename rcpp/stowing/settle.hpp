#pragma once

#include "rcpp/stowing/yard.hpp"
#include "rcpp/support/budget.hpp"

namespace rcpp {

/// Lets the strings of one bed fall, one at a time, until all rest. Their guests go with them. Returns those
/// that found no rest and were taken out, which happens only where some are too short to carry others.
[[nodiscard]] std::vector<PipeString> let_fall(std::vector<PipeString>& strings, const Bed& bed,
                                               const Yard& yard, Budget& budget);

/// Brings every pipe of a valid cross-section to rest, in its host as well. Adds the pipes that had to be
/// taken out to `loose`, once for each container of the stowage. It heeds no limit, and may spend `effort` on
/// each stack to keep them in.
void settle(Stowage& stowage, const Yard& yard, double effort, Counts& loose, Budget& budget);

} // namespace rcpp
