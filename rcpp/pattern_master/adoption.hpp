#pragma once

#include "bap/solution.hpp"
#include "rcpp/oracle/oracle.hpp"
#include "rcpp/pattern_master/formulation.hpp"
#include "rcpp/plan.hpp"

namespace rcpp {

/// The reverse of assembly: puts the packings of valid layouts into the store, and returns them as a solution
/// of the master. Nothing if one of them needs more of the tolerance than the solver's own packings may.
std::optional<bap::Solution> adopt(std::span<const Layout> layouts, const Formulation& formulation,
                                   Oracle& oracle, Budget& budget);

} // namespace rcpp
