#include "rcpp/solve.hpp"

#include "rcpp/check.hpp"
#include "rcpp/api/request.hpp"
#include "rcpp/methods/incumbent.hpp"
#include "rcpp/problem/largest_ring.hpp"

namespace rcpp {

Result solve(const Instance& instance, const Options& options) {
    require_valid(instance, options);
    require_room(instance);
    if (const auto fault = options.start ? find_fault(*options.start, instance) : std::nullopt)
        throw std::invalid_argument("the start plan is invalid: " + *fault);
    Job job(instance, options);
    if (job.cost() <= job.plan().lower_bound)
        return job.finish();
    switch (options.method) {
    case Method::price_and_verify:
        if (job.run.catalogue().couples_regions())
            solve_coupled(job);
        else
            price_and_verify(job);
        break;
    case Method::paper:
        price_and_verify_as_published(job);
        break;
    case Method::dw:
        price_whole_containers(job);
        break;
    case Method::grasp:
        grasp(job);
        break;
    }
    return job.finish();
}

} // namespace rcpp
