#pragma once

#include "bap/solve.hpp"

#include <optional>
#include <vector>

namespace bap {

/// `Model::columns` and those of the start solution.
[[nodiscard]] std::vector<Column> listed_columns(const Model& model);

/// The model as the search takes it, unless that is the model itself: relaxed if the options ask for it, and
/// with each `least_cost` a lower bound on what the engine minimises, which may be `-unlimited`.
[[nodiscard]] std::optional<Model> prepared(const Model& model, const Options& options, Budget& budget);

} // namespace bap
