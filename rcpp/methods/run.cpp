#include "rcpp/methods/run.hpp"

#include "rcpp/methods/few_layouts.hpp"
#include "rcpp/methods/methods.hpp"
#include "rcpp/methods/quick_bounds.hpp"
#include "rcpp/methods/quick_plans.hpp"

namespace rcpp {
namespace {

void run_method(const Options& options, Workspace& space, Incumbent& best, RunLimits& limits,
                Random& random) {
    switch (options.method) {
    case Method::price_and_verify:
        if (space.catalogue.couples_regions())
            return solve_coupled(space, best, limits, options.start);
        return price_and_verify(space, best, limits, options.start, random);
    case Method::paper:
        return price_and_verify_as_published(space, best, limits, options.start);
    case Method::dw:
        return dantzig_wolfe(space, best, limits);
    case Method::grasp:
        return grasp(space, best, limits, random);
    }
}

} // namespace

RunOutcome run_search(const Instance& instance, const Options& options, const Workers& workers,
                      RunLimits& limits) {
    Random random(options.search.seed);
    Workspace space(instance, workers, random.split(), limits, options.plugins);
    Logbook log(options.search, space.catalogue, limits, options.gap);
    Incumbent best(instance, space.catalogue, log);

    offer_area_and_weight_bounds(space, best, limits);
    if (options.start) {
        best.offer(options.start->layouts);
        offer_bound_of(*options.start, space, best, limits);
    }
    if (!best.is_settled())
        run_method(options, space, best, limits, random);
    offer_last_resorts(space, best, limits);
    if (options.method == Method::price_and_verify)
        reduce_layouts(space, best, limits);

    return {log.close(best.plan()), best.has_plan()};
}

void refuse_for_scarcity(double lower_bound) {
    throw NoPlan(
        lower_bound == bap::unlimited
            ? "too few containers are available for this demand; make more available"
            : "none was found for the available containers; make more available, or raise the limits");
}

} // namespace rcpp
