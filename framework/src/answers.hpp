#pragma once

#include "bap/model.hpp"
#include "bap/pricer.hpp"

#include <optional>

namespace bap {

/// Normalises and validates a pricer's columns, and gives them their subproblem if it has just one. The
/// `std::invalid_argument` for a bad column names the pricer.
void tidy(Pricing& pricing, const Pricer& pricer, std::optional<std::size_t> subproblem, const Model& model,
          void (*validate)(const Column&, const Model&));

/// The least reduced cost of the columns returned. `unlimited` if there are none.
[[nodiscard]] double best_of(const Pricing& pricing, const PricingProblem& problem);

/// What the pricer has claimed about the reduced costs of all allowed columns.
[[nodiscard]] double bound_of(const Pricing& pricing, const PricingProblem& problem);

} // namespace bap
