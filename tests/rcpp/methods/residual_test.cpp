#include "rcpp/methods/residual.hpp"

#include "rcpp/check.hpp"
#include "run.hpp"

#include <gtest/gtest.h>

namespace rcpp {
namespace {

TEST(Residual, MergesHalfEmptyContainersAndLeavesAValidPlan) {
    const Instance instance{"", {rectangle(4, 2)}, {{202, 0.6, 1}, {2, 0, 0.6}}};
    const Ring left{0, {1, 1}, {}};
    const Ring right{0, {3, 1}, {}};
    Plan plan{instance.containers,
              {{100, {left, right}}, {2, {left}}, {1, {{1, {1, 1}, {}}, {1, {3, 1}, {}}}}},
              101};
    ASSERT_EQ(find_fault(plan, instance), std::nullopt);
    TestRun run(instance);
    run.best.offer(plan.layouts);
    run.best.raise_bound(101, std::nullopt);
    repack_residuals(run.space, run.best, run.limits, Random(1));
    EXPECT_EQ(run.best.cost(), 101);
    EXPECT_EQ(find_fault(run.best.plan(), instance), std::nullopt);
}

} // namespace
} // namespace rcpp
