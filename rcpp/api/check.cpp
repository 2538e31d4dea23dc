#include "rcpp/check.hpp"

#include "rcpp/api/request.hpp"
#include "rcpp/certificate/confirm.hpp"
#include "rcpp/support/run_limits.hpp"

namespace rcpp {

BoundCheck confirm_bound(const Plan& plan, const Instance& instance, const Options& options) {
    require_valid(instance, options);
    RunLimits limits(options.search);
    return confirm(plan, instance, Workers(threads_of(options)), limits.budget());
}

} // namespace rcpp
