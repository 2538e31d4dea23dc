#include "rcpp/methods/container_search.hpp"

#include "rcpp/methods/pattern_search.hpp"

namespace rcpp {

bap::Result search_containers(Workspace& space, Incumbent& best, RunLimits& limits,
                              const ContainerMaster& master, bap::Model model, const bap::Options& options) {
    constexpr double quotient_rounding = 1e-14; // against the bound
    model.known_bound = space.catalogue.scaled(best.lower_bound()).value * (1 - quotient_rounding);
    bap::Result result = run_engine(model, options, space, limits);
    best.log().record(result);
    if (result.root)
        explain_by(master.as_patterns(*result.root), space, best.log());
    if (result.solution)
        best.offer(master.layouts_of(*result.solution));
    best.offer(master.certificate(),
               ScaledCost{result.status == bap::Status::infeasible ? bap::unlimited : 0});
    return result;
}

} // namespace rcpp
