#pragma once

#include "bap/budget.hpp"
#include "bap/decision.hpp"
#include "bap/solution.hpp"

#include <vector>

namespace bap {

class Separator {
public:
    virtual ~Separator() = default;

    /// Cuts that every solution obeys anyway: solutions are not tested against them.
    /// Those that the relaxation violates join the node, and pass to its
    /// children for as long as they bind. From then on the pricers find them in `PricingProblem::cuts`.
    virtual std::vector<Cut> separate(const Relaxation& relaxation, Budget& budget) = 0;
};

/// Constraints that join the master only once a solution breaks them.
class LazySeparator {
public:
    virtual ~LazySeparator() = default;

    /// Asked about each solution before it becomes the best one. Return at least one constraint that it
    /// breaks, if there is any. The solution is then rejected, and the constraints that it breaks hold in the
    /// whole tree from then on. The pricers find them in `PricingProblem::cuts`.
    virtual std::vector<Cut> separate(const Solution& candidate) = 0;
};

} // namespace bap
