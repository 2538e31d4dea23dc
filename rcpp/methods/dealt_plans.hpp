#pragma once

#include "rcpp/methods/incumbent.hpp"
#include "rcpp/methods/workspace.hpp"

// Plans for orders with more sizes than a master can solve: the whole order is nested, and then dealt into
// containers.

namespace rcpp {

struct DealtPlan {
    double cost = bap::unlimited; ///< Infinite if there is no plan.
    bool is_overloaded = false;
    bool is_unfinished = false; ///< The budget has run out.

    /// Whether more effort may give a better plan. That is so too if the containers have run out.
    [[nodiscard]] bool has_promise() const { return !is_overloaded && !is_unfinished; }
};

/// One plan, with about this much work for searches.
DealtPlan offer_dealt_plan(Workspace& space, Incumbent& best, double effort, Budget& budget);

/// Plans with more and more effort.
void offer_dealt_plans(Workspace& space, Incumbent& best, RunLimits limits);

} // namespace rcpp
