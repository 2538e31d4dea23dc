#pragma once

#include "bap/solve.hpp"
#include "rcpp/plan.hpp"
#include "rcpp/plugins.hpp"

#include <cstddef>
#include <optional>

namespace rcpp {

/// docs/method.md describes them.
enum class Method {
    price_and_verify, ///< Ours. The others are published ones, to compare with.
    paper,            ///< Enumerates the holes' patterns first, and does not branch.
    dw,               ///< Its columns are filled containers, nested rings included.
    grasp,            ///< A randomised greedy.
};

struct Options {
    /// Limits, seed, interruption and progress. With no limit, a search goes on until it has a proof, which
    /// may be for ever. The engine's columns and solutions are private to a release.
    bap::Options search = {};

    /// 0 means one for each core that the process may use, or 4 under a work limit, so that its result is the
    /// same on every machine.
    std::size_t threads = 0;

    Method method = Method::price_and_verify; ///< For `solve` and `ship`, as are the next two.

    /// A valid plan to go on from. The result costs no more, and keeps its bound if that
    /// can be confirmed within half of the limits.
    std::optional<Plan> start = {};

    /// The search stops once the plan costs at most this share more than the bound. 0.05 is 5%.
    double gap = 0;

    Plugins plugins = {}; ///< For `solve`, `load` and `ship`.
};

} // namespace rcpp
