#include "rcpp/solve.hpp"

#include "rcpp/api/request.hpp"
#include "rcpp/methods/run.hpp"
#include "rcpp/problem/largest_ring.hpp"

namespace rcpp {

Result solve(const Instance& instance, const Options& options) {
    require_valid(instance, options);
    require_cross_sections(instance);
    require_room(instance);
    require_valid_start(instance, options);

    RunLimits limits(options.search);
    const auto search = [&] {
        RunOutcome run = run_search(instance, options, Workers(threads_of(options)), limits);
        if (!run.has_plan)
            refuse_for_scarcity(run.result.plan.lower_bound);
        return std::move(run.result);
    };
    return checked(search, instance, options.plugins);
}

} // namespace rcpp
