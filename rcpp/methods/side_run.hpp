#pragma once

#include "rcpp/methods/incumbent.hpp"
#include "rcpp/methods/workspace.hpp"

namespace rcpp {

/// What it takes to solve another instance on the side. The user sees none of its progress.
struct SideRun {
    /// The arguments must outlive this.
    SideRun(const Instance& instance, Workspace& main, RunLimits& limits,
            RuleDetail detail = RuleDetail::usual)
        : space(instance, main.workers, main.random.split(), limits, main.plugins, detail),
          log(options, space.catalogue, limits), best(instance, space.catalogue, log) {}

    const bap::Options options;
    Workspace space;
    Logbook log;
    Incumbent best;
};

} // namespace rcpp
