#pragma once

#include "bap/decision.hpp"

#include <span>

namespace bap {

[[nodiscard]] inline double value_of(const Column& column, std::span<const double> duals) {
    double value = 0;
    for (const Entry& entry : column.entries)
        value += entry.coefficient * duals[entry.row];
    return value;
}

/// The cut's sum for a `Solution` or a `Relaxation`.
template <class Point>
[[nodiscard]] double sum_of(const Cut& cut, const Point& point) {
    double sum = 0;
    for (const auto& [column, uses] : point.columns)
        sum += cut.coefficient ? cut.coefficient(column) * static_cast<double>(uses) : 0;
    for (const auto& [variable, coefficient] : cut.variables)
        sum += coefficient * point.variables[variable];
    return sum;
}

} // namespace bap
