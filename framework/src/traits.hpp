#pragma once

#include "bap/model.hpp"

#include <algorithm>

namespace bap {

/// The engine always minimises. A value of the model's times this is one of the engine's, and the reverse.
[[nodiscard]] inline double sign_of(const Model& model) {
    return model.maximise ? -1 : 1;
}

/// From the one to the other, with no −0.
[[nodiscard]] inline double oriented(const Model& model, double value) {
    return sign_of(model) * value + 0.0;
}

/// Whether a column serves only as it is, and is cheap to find again: none costs a verification, and dives
/// use no parts of columns.
[[nodiscard]] inline bool has_plain_columns(const Model& model) {
    return !model.hereditary && !model.verifier;
}

[[nodiscard]] inline bool has_continuous_columns(const Model& model) {
    return !std::ranges::all_of(model.subproblems, &Subproblem::integer);
}

[[nodiscard]] inline bool has_unbounded_variables(const Model& model) {
    return std::ranges::any_of(model.variables, [](const Variable& each) {
        return each.values.lower == -unlimited || each.values.upper == unlimited;
    });
}

} // namespace bap
