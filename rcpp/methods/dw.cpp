#include "rcpp/methods/container_search.hpp"
#include "rcpp/methods/methods.hpp"

namespace rcpp {

void dantzig_wolfe(Workspace& space, Incumbent& best, RunLimits& limits) {
    ContainerMaster master(space.instance, space.oracle, {}, best.plan().layouts);
    bap::Options options = best.log().engine_options({});
    options.node_limit = 1;
    search_containers(space, best, limits, master, master.bounding_model(space.random.split()), options);
}

} // namespace rcpp
