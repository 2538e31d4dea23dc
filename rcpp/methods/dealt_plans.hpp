#pragma once

#include "rcpp/methods/incumbent.hpp"
#include "rcpp/methods/workspace.hpp"

// Plans for orders with more sizes than a master can solve: the whole order is nested, and then dealt into
// containers.

namespace rcpp {

struct DealtPlan {
    double cost = bap::unlimited; ///< Infinite if there is no plan.
    bool is_overloaded = false;

    [[nodiscard]] bool has_promise() const { return cost < bap::unlimited && !is_overloaded; }
};

/// One plan, with about this much work for searches.
DealtPlan offer_dealt_plan(Workspace& space, Incumbent& best, double effort, Budget& budget);

/// Plans with more and more effort.
void offer_dealt_plans(Workspace& space, Incumbent& best, RunLimits limits);

} // namespace rcpp
