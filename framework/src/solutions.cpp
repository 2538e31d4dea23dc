#include "solutions.hpp"

#include <cmath>
#include <stdexcept>

namespace bap {

std::vector<Column> columns_of(const Solution& solution) {
    std::vector<Column> columns;
    for (const ColumnUse& each : solution.columns)
        columns.push_back(each.column);
    for (const ColumnValue& each : solution.continuous_columns)
        columns.push_back(each.column);
    return columns;
}

Amounts amounts_of(const Solution& solution, ColumnPool& pool) {
    Amounts amounts;
    for (ColumnId variable = 0; variable < pool.variables(); ++variable)
        amounts[variable] = solution.variables[variable];
    for (const auto& [column, count] : solution.columns)
        amounts[pool.add_found(column, ColumnStatus::verified)] += static_cast<double>(count);
    for (const auto& [column, value] : solution.continuous_columns)
        amounts[pool.add_found(column, ColumnStatus::verified)] += value;
    return amounts;
}

Solution solution_of(const Amounts& amounts, const ColumnPool& pool) {
    Solution solution{.variables = std::vector<double>(pool.variables())};
    for (const auto& [id, amount] : amounts) {
        if (pool.is_variable(id))
            solution.variables[id] = amount;
        else if (!pool.is_integer(id))
            solution.continuous_columns.push_back({pool.column(id), amount});
        else if (amount < 0x1p63)
            solution.columns.push_back({pool.column(id), std::llround(amount)});
        else
            throw std::invalid_argument(
                "a solution uses a column 2^63 times or more, which cannot be counted; scale the rows");
    }
    return solution;
}

} // namespace bap
