#pragma once

#include "rcpp/methods/incumbent.hpp"
#include "rcpp/methods/workspace.hpp"

// The methods of docs/method.md. Each gives `best` all that it finds, and stops at the `limits`. `start` is
// the user's plan, if there is one; `best` has it already.

namespace rcpp {

/// The default, where no rule couples the regions.
void price_and_verify(Workspace& space, Incumbent& best, RunLimits& limits, const std::optional<Plan>& start,
                      Random& random);

/// The default under a payload or a limit on nesting.
void solve_coupled(Workspace& space, Incumbent& best, RunLimits& limits, const std::optional<Plan>& start);

/// `paper`: Algorithm 2 of Gleixner, Maher, Müller and Pedroso.
void price_and_verify_as_published(Workspace& space, Incumbent& best, RunLimits& limits,
                                   const std::optional<Plan>& start);

/// `dw`: their first reformulation, at its root.
void dantzig_wolfe(Workspace& space, Incumbent& best, RunLimits& limits);

/// `grasp`: after Pedroso, Cunha and Tavares, plans from a randomised greedy, again and again.
void grasp(Workspace& space, Incumbent& best, RunLimits& limits, Random& random);

} // namespace rcpp
