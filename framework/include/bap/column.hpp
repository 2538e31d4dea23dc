#pragma once

#include "bap/budget.hpp"

#include <cstddef>
#include <vector>

namespace bap {

/// The values that a row's sum, or any other quantity, may take.
struct Interval {
    double lower = -unlimited;
    double upper = unlimited;

    bool operator==(const Interval&) const = default;
};

constexpr Interval at_least(double value) {
    return {value, unlimited};
}
constexpr Interval at_most(double value) {
    return {-unlimited, value};
}
constexpr Interval exactly(double value) {
    return {value, value};
}

struct Entry {
    std::size_t row = 0;
    double coefficient = 1;

    bool operator==(const Entry&) const = default;
};

/// A solution of a subproblem, which the master uses a whole number of times. Equal columns are the same.
struct Column {
    double cost = 0;

    /// In any order. The engine sorts them by row, adds up those of the same row, and drops zeros.
    std::vector<Entry> entries = {};

    /// The engine sets this for what a subproblem's own pricers return.
    std::size_t subproblem = 0;

    /// Whatever else the column stands for, such as a route or coordinates. No NaN.
    /// Columns that differ only here are different columns, each with a verdict of its own.
    std::vector<double> data = {};

    [[nodiscard]] double coefficient(std::size_t row) const;

    bool operator==(const Column&) const = default;
};

} // namespace bap
