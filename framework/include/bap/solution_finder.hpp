#pragma once

#include "bap/budget.hpp"
#include "bap/solution.hpp"

#include <optional>

namespace bap {

/// A heuristic for whole solutions, such as a rounding and a local search.
class SolutionFinder {
public:
    virtual ~SolutionFinder() = default;

    /// Asked at each node's LP solution, with the best solution so far. The answer need not obey the node's
    /// decisions, nor be better. Its columns count as verified, and the engine tests its rows. It is
    /// dropped if it breaks a lazy constraint.
    virtual std::optional<Solution> find(const Relaxation& relaxation, const std::optional<Solution>& best,
                                         Budget& budget) = 0;
};

} // namespace bap
