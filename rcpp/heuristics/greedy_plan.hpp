#pragma once

#include "rcpp/plan.hpp"
#include "rcpp/problem/catalogue.hpp"
#include "rcpp/support/random.hpp"
#include "rcpp/support/workers.hpp"

#include <optional>
#include <vector>

namespace rcpp {

/// One container with at most these rings, under all rules. Without `random` it is the plain greedy.
[[nodiscard]] Layout fill_greedily(const Catalogue& catalogue, RegionId container, const Counts& most,
                                   Random* random, Budget& budget);

struct GreedyPlanOptions {
    std::size_t tries = 1;

    /// If set, each container first takes its equal share of every type, as if only weight counted, times
    /// this factor.
    std::optional<double> weight_shares = {};
};

/// A plan of at most so many `containers` with few layouts. Each layout is made to serve this `share` of the
/// containers that are left, so it takes only the types of which there are as many. Nothing if the budget or
/// the containers run out.
[[nodiscard]] std::optional<std::vector<Layout>> repetitive_plan(const Catalogue& catalogue,
                                                                 RegionId container, std::int64_t containers,
                                                                 double share, Budget& budget);

/// Fills one container after another with the rings that are left, largest first, each into the smallest hole
/// that has room or else into the container. Each container is the best of `tries`: the plain greedy, and
/// randomised ones. It is then loaded as often as the rings last. Nothing if the budget or the containers run
/// out.
[[nodiscard]] std::optional<std::vector<Layout>> greedy_plan(const Catalogue& catalogue,
                                                             const GreedyPlanOptions& options,
                                                             const Workers& workers, Random random,
                                                             Budget& budget);

} // namespace rcpp
