#pragma once

#include "common/reader.hpp"

#include <bap/model.hpp>

#include <functional>

namespace example {

/// The x and y of each item of a column, for examples that have any.
using Positions = std::function<std::vector<double>(const bap::Model&, const bap::Column&)>;

/// How the result shows a solution.
struct Presentation {
    Positions positions = {};
    std::function<std::vector<std::size_t>(const bap::Column&)> items =
        {};                   ///< In place of its rows, which must be met exactly.
    bool names_agent = false; ///< A column's subproblem is its `agent`.
    int steps_per_unit = 1;   ///< The model's costs in one unit of the file.
};

/// The command line that the examples share: reads FILE into a model, solves it, and prints the result.
/// The model's rows are the input's items, and each asks for its demand. Returns the exit status.
int run(int argc, char** argv, const std::string& purpose, const std::function<bap::Model(Reader&)>& read,
        const Presentation& presentation = {});

} // namespace example
