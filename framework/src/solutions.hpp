#pragma once

#include "restriction.hpp"

#include <vector>

namespace bap {

/// The integer and the continuous ones.
[[nodiscard]] std::vector<Column> columns_of(const Solution& solution);

/// The solution's columns join the pool as found and verified. It must have a value for each plain variable.
[[nodiscard]] Amounts amounts_of(const Solution& solution, ColumnPool& pool);

/// Throws `std::invalid_argument` if a count is beyond 64 bits.
[[nodiscard]] Solution solution_of(const Amounts& amounts, const ColumnPool& pool);

} // namespace bap
