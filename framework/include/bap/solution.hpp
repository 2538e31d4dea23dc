#pragma once

#include "bap/column.hpp"

#include <cstdint>
#include <vector>

namespace bap {

struct ColumnUse {
    Column column;
    std::int64_t count = 0;
};

struct ColumnValue {
    Column column;
    double value = 0;
};

struct Solution {
    std::vector<ColumnUse> columns = {};
    std::vector<double> variables = {}; ///< One value per plain variable.

    /// Those of subproblems that are not `integer`, and all with `Options::relax`.
    std::vector<ColumnValue> continuous_columns = {};
};

/// The optimum of the master LP over the columns generated so far. Some of them may be unverified.
struct Relaxation {
    double objective = 0;
    std::vector<ColumnValue> columns = {}; ///< Those with a positive value.
    std::vector<double> variables = {};
    std::vector<double> duals = {}; ///< One per row of the model.
};

} // namespace bap
