#pragma once

#include "bap/solve.hpp"

namespace bap {

enum class Scope {
    whole,   ///< The user's model.
    remnant, ///< A small part of it, which has no remnants of its own.
};

/// Solves a model that is valid and prepared. The budget takes the place of the options' limits on time and
/// work.
Result search(const Model& model, const Options& options, Scope scope, Budget& budget);

} // namespace bap
