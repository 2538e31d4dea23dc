#pragma once

#include "rcpp/methods/incumbent.hpp"
#include "rcpp/methods/workspace.hpp"

namespace rcpp {

/// All that a method needs, on one thread.
struct TestRun {
    explicit TestRun(Instance given, double work = 2000)
        : instance(std::move(given)), limits(work, bap::unlimited) {}

    const Instance instance;
    const bap::Options options = {};
    const Workers workers{1};
    RunLimits limits;
    Workspace space{instance, workers, Random(1), limits};
    Logbook log{options, space.catalogue, limits};
    Incumbent best{instance, space.catalogue, log};
};

/// Two large rings fill a container, and each takes one middle ring, which takes one small rod. No ring
/// fits a gap. So 3 containers hold all.
inline Instance three_levels() {
    return {"", {rectangle(4, 2)}, {{6, 0.9, 1, 10}, {6, 0.8, 0.9, 5}, {6, 0, 0.8, 1}}};
}

} // namespace rcpp
