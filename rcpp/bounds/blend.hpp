#pragma once

#include "rcpp/proof/counting_rule.hpp"
#include "rcpp/support/budget.hpp"

#include <span>

namespace rcpp {

/// The sum of multiples of these rules that, on its own, bounds the value of fractional patterns as tightly
/// as all of them together. Any multiples that are not negative give a true rule, so nothing rests on how
/// they are found. There is a price for each weight of a rule.
[[nodiscard]] CountingRule blend_of(std::span<const CountingRule> rules, std::span<const double> prices,
                                    Budget& budget);

} // namespace rcpp
