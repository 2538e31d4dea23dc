#pragma once

#include "bap/model.hpp"

#include <optional>
#include <vector>

namespace bap {

/// A second algorithm, which shares no code with the engine: plain branch and bound on Clp over all columns.
/// The best cost or profit, infinite on the bad side if there is no solution, and nothing if the LP is
/// unbounded.
std::optional<double> optimum_over(const Model& model, const std::vector<Column>& columns);

/// The solution's cost, recomputed. Throws `std::logic_error` if it is no solution over these columns.
double checked_value(const Model& model, const std::vector<Column>& columns, const Solution& solution);

} // namespace bap
