#include "rcpp/heuristics/squeeze.hpp"

#include "property.hpp"
#include "rcpp/check.hpp"
#include "rcpp/instances.hpp"
#include "rcpp/methods/run.hpp"
#include "rcpp/methods/squeezer.hpp"

namespace rcpp {
namespace {

/// Each ring alone, in the middle of a container.
std::vector<Layout> one_ring_each(const Instance& instance) {
    std::vector<Layout> layouts;
    for (std::size_t type = 0; type < instance.types.size(); ++type)
        if (instance.types[type].demand > 0)
            layouts.push_back(
                {instance.types[type].demand, {{type, instance.containers[0].shape->deepest_point(), {}}}});
    return layouts;
}

double squeezed_cost(const Instance& instance, double work) {
    TestRun run(instance);
    run.best.offer(one_ring_each(instance));
    Squeezer(run.space, run.best).run(run.limits.part(work));
    EXPECT_EQ(find_fault(run.best.plan(), instance), std::nullopt);
    return run.best.cost();
}

TEST(Squeeze, TradesRingsBetweenContainers) {
    // Radii 1 to 5 fit a disc of radius 9.002, and no two of the largest do.
    Instance instance{"", {disc(9.01)}, {}};
    for (int radius = 1; radius <= 5; ++radius)
        instance.types.push_back({3, 0, 1.0 * radius});
    EXPECT_EQ(squeezed_cost(instance, 200), 3);
}

TEST(Squeeze, MovesRingsIntoHolesAndFindsExactFits) {
    EXPECT_EQ(squeezed_cost({"", {rectangle(4, 2)}, {{4, 0.9, 1}, {8, 0, 0.45}}}, 300), 2);
}

TEST(Squeeze, LeavesALastContainerAlone) {
    EXPECT_EQ(squeezed_cost({"", {rectangle(4, 2)}, {{1, 0.9, 1}}}, 20), 1);
}

RC_GTEST_PROP(Squeeze, KeepsPlansValid, ()) {
    Random random(draw_seed());
    Instance instance = random_instance(random);
    instance.rules.clearance = 0.1 * draw(0, 1);
    const double rings = Plan{instance.containers, one_ring_each(instance)}.cost();
    RC_ASSERT(squeezed_cost(instance, 5) <= rings);
}

} // namespace
} // namespace rcpp
