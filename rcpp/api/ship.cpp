#include "rcpp/ship.hpp"

#include "rcpp/api/request.hpp"
#include "rcpp/problem/largest_ring.hpp"
#include "rcpp/shipping/search.hpp"

namespace rcpp {

Result ship(const Instance& instance, const Options& options) {
    require_valid(instance, options);
    if (!is_shipment(instance.containers))
        throw std::invalid_argument("ship needs the containers' lengths");
    require_room(instance);
    require_valid_start(instance, options);

    RunLimits limits(options.search);
    return checked([&] { return plan_shipment(instance, options, Workers(threads_of(options)), limits); },
                   instance, options.plugins);
}

} // namespace rcpp
