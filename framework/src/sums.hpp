#pragma once

#include "bap/decision.hpp"
#include "validation.hpp"

#include <span>

namespace bap {

[[nodiscard]] inline double value_of(const Column& column, std::span<const double> duals) {
    double value = 0;
    for (const Entry& entry : column.entries)
        value += entry.coefficient * duals[entry.row];
    return value;
}

/// A cut computes its coefficients on demand, so they cannot be validated with the rest of it.
[[nodiscard]] inline double coefficient_of(const Cut& cut, const Column& column) {
    const double coefficient = cut.coefficient ? cut.coefficient(column) : 0;
    require_moderate(coefficient, "a cut's coefficient");
    return coefficient;
}

/// The cut's sum for a `Solution` or a `Relaxation`.
template <class Point>
[[nodiscard]] double sum_of(const Cut& cut, const Point& point) {
    double sum = 0;
    for (const auto& [column, uses] : point.columns)
        sum += coefficient_of(cut, column) * static_cast<double>(uses);
    if constexpr (requires { point.continuous_columns; })
        for (const auto& [column, value] : point.continuous_columns)
            sum += coefficient_of(cut, column) * value;
    for (const auto& [variable, coefficient] : cut.variables)
        sum += coefficient * point.variables[variable];
    return sum;
}

} // namespace bap
