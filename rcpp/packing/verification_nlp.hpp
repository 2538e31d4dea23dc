#pragma once

#include "rcpp/region.hpp"
#include "rcpp/support/budget.hpp"

#include <vector>

namespace rcpp {

/// The paper's verification problem on Ipopt, started from circles that almost fit. It maximises the least
/// slack of the non-overlap constraints, so a start that does not fit is no infeasible problem.
///
/// Ipopt is a local solver and sees only the pairs that are close at the start: the caller has to check the
/// circles it leaves, and a failure proves nothing. Calls from several threads take turns.
void solve_verification_nlp(const Region& region, std::vector<Circle>& circles, Budget& budget);

} // namespace rcpp
