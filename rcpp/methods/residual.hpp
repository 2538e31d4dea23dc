#pragma once

#include "bap/solve.hpp"
#include "rcpp/plan.hpp"
#include "rcpp/support/random.hpp"
#include "rcpp/support/workers.hpp"

namespace rcpp {

/// Takes the emptiest container and a few others out of the plan, and solves what was in them as an instance
/// of its own. There no pattern can have more than is left, so the LP is tight and the tree is small. Tries
/// other choices until the plan costs only `goal`, or the budget is spent.
void repack_residual(Plan& plan, const Instance& instance, double goal, const bap::Options& options,
                     const Workers& workers, Random random, Budget& budget);

} // namespace rcpp
