#pragma once

#include "rcpp/container_master/container_master.hpp"
#include "rcpp/methods/incumbent.hpp"
#include "rcpp/methods/workspace.hpp"

namespace rcpp {

/// Runs the engine on one of the master's models, and gives `best` its plan, its bound and its statistics.
bap::Result search_containers(Workspace& space, Incumbent& best, RunLimits& limits,
                              const ContainerMaster& master, bap::Model model, const bap::Options& options);

} // namespace rcpp
