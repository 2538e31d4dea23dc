#include "run.hpp"

#include "rcpp/bounds/area.hpp"

#include <gtest/gtest.h>

namespace rcpp {
namespace {

const Ring left_ring{0, {1, 1}, {}};
const Ring right_ring{0, {3, 1}, {}};

TEST(Incumbent, KeepsTheCheapestPlanAndThenTheOneWithFewestLayouts) {
    TestRun run({"", {rectangle(4, 2)}, {{4, 0, 1}}});
    EXPECT_FALSE(run.best.has_plan());
    run.best.offer(std::vector<Layout>{{4, {left_ring}}});
    run.best.offer(std::vector<Layout>{{1, {left_ring, right_ring}}, {1, {right_ring, left_ring}}});
    run.best.offer(std::vector<Layout>{{1, {left_ring, right_ring}}, {2, {left_ring}}});
    EXPECT_EQ(run.best.cost(), 2);
    EXPECT_EQ(run.best.plan().layouts.size(), 1U);
    EXPECT_FALSE(run.best.is_optimal());
    run.best.offer(area_certificate(run.instance, run.space.catalogue));
    const Result result = run.log.close(run.best.plan());
    EXPECT_EQ(result.stopped_by, bap::StopReason::proof);
    EXPECT_EQ(result.history.front().cost, 4);
    EXPECT_EQ(result.history.back().lower_bound, 2);
}

TEST(Incumbent, RefusesAnOverloadedPlan) {
    Instance instance{"", {rectangle(4, 2)}, {{2, 0, 1, 60}}};
    instance.containers[0].payload = 100;
    TestRun run(instance);
    EXPECT_FALSE(run.best.offer(std::vector<Layout>{{1, {left_ring, right_ring}}}));
    EXPECT_FALSE(run.best.has_plan());
}

TEST(Incumbent, CountsTheEnginesBoundInTheInstancesCosts) {
    Instance instance{"", {rectangle(4, 2)}, {{6, 0, 1}}};
    instance.containers[0].cost = 2.5;
    TestRun run(instance);
    EXPECT_EQ(run.best.lower_bound(), 2.5);
    run.best.offer(Certificate::blank(instance), ScaledCost{3});
    EXPECT_EQ(run.best.lower_bound(), 7.5);
}

} // namespace
} // namespace rcpp
