#pragma once

#include "bap/column.hpp"

#include <any>
#include <cstddef>
#include <functional>
#include <limits>
#include <optional>
#include <variant>
#include <vector>

namespace bap {

/// The values that a column's coefficient may take. One that is no whole number counts as rounded down.
struct Range {
    int least = std::numeric_limits<int>::min();
    int most = std::numeric_limits<int>::max();

    [[nodiscard]] bool contains(double coefficient) const;

    bool operator==(const Range&) const = default;
};

/// The columns whose coefficients lie in some ranges: Vanderbeck's component bounds.
struct ColumnClass {
    struct Component {
        std::size_t row = 0;
        Range range;

        bool operator==(const Component&) const = default;
    };

    std::optional<std::size_t> subproblem = {}; ///< If not set, the class spans all subproblems.
    std::vector<Component> components = {};

    [[nodiscard]] bool contains(const Column& column) const;

    bool operator==(const ColumnClass&) const = default;
};

/// How often the columns of a class are used in all. At most 0 forbids them.
struct ClassUses {
    ColumnClass columns;
    Interval uses;

    bool operator==(const ClassUses&) const = default;
};

/// Ryan and Foster's decision. A column covers a row if its coefficient there is at least 1.
struct Pair {
    std::size_t first = 0;
    std::size_t second = 0;
    bool together = false; ///< If so, a column covers both rows or neither. If not, it never covers both.
};

struct VariableBounds {
    std::size_t variable = 0;
    Interval values;
};

/// A further row, with a coefficient for every column there is.
struct Cut {
    struct Term {
        std::size_t variable = 0;
        double coefficient = 1;
    };

    Interval sum;
    std::function<double(const Column&)> coefficient = {}; ///< If empty, always 0.
    std::vector<Term> variables = {};
    std::any description = {}; ///< For your pricers to tell what the cut is.
};

/// What holds at a node of the tree, beyond the model.
using Decision = std::variant<ClassUses, Pair, VariableBounds, Cut>;

} // namespace bap
