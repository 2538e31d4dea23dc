#include "rcpp/heuristics/regrouping.hpp"

#include "property.hpp"
#include "rcpp/heuristics/greedy_plan.hpp"
#include "rcpp/instances.hpp"
#include "rcpp/solving.hpp"

namespace rcpp {
namespace {

TEST(Regrouping, MakesLayoutsAlike) {
    const Instance instance{"", {rectangle(4, 2)}, {{8, 0.9, 1}, {4, 0, 0.9}}};
    const Ring left{0, {1, 1}, {}};
    const Ring right{0, {3, 1}, {}};
    const std::vector<Layout> layouts{{1, {left, right, {1, {1, 1}, 0}, {1, {3, 1}, 1}}},
                                      {2, {left, right, {1, {1, 1}, 0}}},
                                      {1, {left, right}}};
    Budget budget(10);
    const Plan plan{instance.containers, regroup(layouts, Catalogue(instance), budget).value()};
    EXPECT_EQ(plan.layouts.size(), 1U);
    EXPECT_EQ(find_fault(plan, instance), std::nullopt);
}

RC_GTEST_PROP(Regrouping, KeepsTheCostAndTheLimitOnNesting, ()) {
    Random random(draw_seed());
    Instance instance = random_instance(random);
    instance.containers.push_back(random_container(random));
    instance.rules.max_nesting = draw(1, 4);
    const Catalogue catalogue(instance);
    Budget budget(1000);
    const Plan before{instance.containers, greedy_plan(catalogue, {}, Workers(1), random, budget).value()};
    const Plan after{
        instance.containers, regroup(before.layouts, catalogue, budget).value(), 0, {}, instance.rules};
    RC_ASSERT(after.uses() == before.uses());
    RC_ASSERT(!find_fault(after, instance));
}

TEST(FewLayouts, ServeAHeavyOrderOfManySizes) {
    Random random(4);
    Instance instance = stock_order(60, 3000, random);
    instance.containers[0].payload = 8e5;
    const Plan plan = solve_and_confirm(instance, 2000).plan;
    EXPECT_TRUE(plan.is_optimal());
    EXPECT_GE(plan.containers_used(), 20);
    EXPECT_LE(plan.layouts.size(), 8U);
}

} // namespace
} // namespace rcpp
