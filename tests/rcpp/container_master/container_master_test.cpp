#include "rcpp/methods/run.hpp"

#include "rcpp/check.hpp"
#include "rcpp/methods/container_search.hpp"

#include <gmock/gmock.h>

namespace rcpp {
namespace {

Counts rings_of_best_tree(const Instance& instance, const std::vector<double>& prices) {
    TestRun run(instance);
    const auto best = BestPatterns::at(prices, run.space.catalogue, run.space.oracle.store(),
                                       BestPatterns::Among::packed, run.limits.budget());
    return PatternTree(run.space.catalogue, RegionId{0}, best.value()).counts(run.space.catalogue);
}

TEST(PatternTree, HoldsTheMostValuableRingsWithinTheLimitOnNesting) {
    Instance instance = three_levels();
    EXPECT_THAT(rings_of_best_tree(instance, {1, 2, 3}), testing::ElementsAre(2, 2, 2));
    instance.rules.max_nesting = 2;
    EXPECT_THAT(rings_of_best_tree(instance, {1, 2, 3}), testing::ElementsAre(0, 2, 2));
}

TEST(ContainerMaster, ProvesTheBoundByDepth) {
    Instance instance = three_levels();
    instance.rules.max_nesting = 2; // so a container holds 4 of the 18 rings
    TestRun run(instance);
    ContainerMaster master(run.instance, run.space.oracle, {}, {});
    search_containers(run.space, run.best, run.limits, master, master.bounding_model(Random(1)), {});
    EXPECT_EQ(run.best.cost(), 5);
    EXPECT_EQ(run.best.lower_bound(), 5);
    EXPECT_EQ(find_fault(run.best.plan(), instance), std::nullopt);
    EXPECT_EQ(confirm_bound(run.best.plan(), instance, {}).outcome, BoundCheck::Outcome::confirmed);
}

TEST(ContainerMaster, ItsHeuristicKeepsThePayload) {
    Instance instance = three_levels();
    instance.containers[0].payload = 16; // a sixth of all
    TestRun run(instance);
    ContainerMaster master(run.instance, run.space.oracle, {}, {});
    search_containers(run.space, run.best, run.limits, master, master.heuristic_model(Random(1)), {});
    EXPECT_EQ(run.best.cost(), 6);
    EXPECT_EQ(find_fault(run.best.plan(), instance), std::nullopt);
}

} // namespace
} // namespace rcpp
