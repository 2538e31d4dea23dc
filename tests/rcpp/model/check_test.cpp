#include "rcpp/check.hpp"

#include <gmock/gmock.h>

#include <cmath>

namespace rcpp {
namespace {

using testing::HasSubstr;

/// Two large rings fill the container exactly, and two small ones fill the first one's hole exactly.
class Check : public testing::Test {
protected:
    [[nodiscard]] std::string fault() const { return find_fault(plan, instance).value_or("none"); }
    Ring& ring(std::size_t index) { return plan.layouts[0].rings[index]; }

    Instance instance{"", {rectangle(10, 5)}, {{6, 2, 2.5}, {6, 0.5, 1}}};
    Plan plan{{rectangle(10, 5)},
              {{3, {{0, {2.5, 2.5}, {}}, {0, {7.5, 2.5}, {}}, {1, {1.5, 2.5}, 0}, {1, {3.5, 2.5}, 0}}}},
              3};
};

TEST_F(Check, AcceptsExactFits) {
    EXPECT_EQ(fault(), "none");
}

TEST_F(Check, AllowsABillionthOfTheLongerSideAndNoMore) {
    ring(1).centre.x = 7.5 - 0.9e-8;
    EXPECT_EQ(fault(), "none");
    ring(1).centre.x = 7.5 - 1.1e-8;
    EXPECT_THAT(fault(), HasSubstr("rings 0 and 1 overlap"));
    ring(1).centre.x = 7.5 + 1.1e-8;
    EXPECT_THAT(fault(), HasSubstr("crosses the container's wall"));
}

TEST_F(Check, RejectsARingThatCrossesItsParentsWall) {
    ring(2).centre.x = 1.49;
    EXPECT_THAT(fault(), HasSubstr("does not lie in the hole"));
}

TEST_F(Check, RejectsOverlapInsideAHole) {
    ring(2).centre.x = 1.51;
    EXPECT_THAT(fault(), HasSubstr("rings 2 and 3 overlap"));
}

TEST_F(Check, RejectsMissingAndImpossibleParents) {
    ring(2).parent.reset();
    EXPECT_THAT(fault(), HasSubstr("its parents do not say so"));
    ring(2).parent = 2;
    EXPECT_THAT(fault(), HasSubstr("does not lie in the hole"));
    ring(2).parent = 4;
    EXPECT_THAT(fault(), HasSubstr("the layout has 4 rings"));
}

TEST_F(Check, RejectsARingWithoutAWallInsideItsTwin) {
    instance.types = {{2, 1, 1}};
    plan = {{rectangle(10, 5)}, {{1, {{0, {1, 1}, {}}, {0, {1, 1}, 0}}}}, 1};
    EXPECT_THAT(fault(), HasSubstr("does not lie in the hole"));
}

TEST_F(Check, RejectsACoordinateThatIsNoNumber) {
    ring(3).centre.y = std::nan("");
    EXPECT_THAT(fault(), HasSubstr("ring 3"));
}

TEST_F(Check, RejectsAnUnknownType) {
    ring(3).type = 2;
    EXPECT_THAT(fault(), HasSubstr("the instance has 2 types"));
}

TEST_F(Check, WantsTheDemandExactly) {
    for (const std::int64_t demand : {5, 7}) {
        instance.types[1].demand = demand;
        EXPECT_THAT(fault(), HasSubstr("packs 6 rings of type 1"));
    }
}

TEST_F(Check, RejectsNegativeCounts) {
    plan.layouts.push_back({-1, {}});
    EXPECT_THAT(fault(), HasSubstr("count of -1"));
}

TEST_F(Check, RejectsABoundAboveThePlan) {
    plan.lower_bound = 4;
    EXPECT_THAT(fault(), HasSubstr("lower bound 4"));
}

TEST_F(Check, RejectsAPlanForAnotherContainer) {
    plan.containers = {rectangle(11, 5)};
    EXPECT_THAT(fault(), HasSubstr("made for the container rect:11x5"));
}

TEST_F(Check, HoldsALayoutToEachRule) {
    const auto fault_under = [&](const Rules& rules) {
        plan.rules = instance.rules = rules;
        return fault();
    };
    EXPECT_EQ(fault_under({5e-9, 1e-8, 2}), "none");
    EXPECT_THAT(fault_under({.clearance = 2e-8}), HasSubstr("do not keep the clearance"));
    EXPECT_THAT(fault_under({.nesting_clearance = 4e-8}), HasSubstr("does not keep the nesting clearance"));
    EXPECT_THAT(fault_under({.max_nesting = 1}), HasSubstr("innermost of 2 nested rings"));
    plan.rules = {};
    EXPECT_THAT(fault(), HasSubstr("under other rules"));
}

TEST_F(Check, WeighsNestedRingsToo) {
    instance.containers[0].payload = plan.containers[0].payload = 0.6;
    instance.types[0].weight = 0.2;
    instance.types[1].weight = 0.1;
    EXPECT_EQ(fault(), "none");
    instance.types[1].weight = 0.10000001;
    EXPECT_THAT(fault(), HasSubstr("weighs 0.60000002"));
}

TEST_F(Check, RejectsMoreContainersThanAreAvailable) {
    instance.containers[0].available = plan.containers[0].available = 2;
    EXPECT_THAT(fault(), HasSubstr("uses 3 of the container rect:10x5:available=2"));
}

TEST_F(Check, HoldsEachLayoutToItsOwnContainer) {
    instance.containers.push_back(polygon({{0, 0}, {10, 0}, {10, 4.5}, {9.5, 5}, {0, 5}}));
    instance.containers.push_back(polygon({{0, 0}, {10, 0}, {10, 3}, {8, 5}, {0, 5}}));
    instance.containers.push_back(disc(9));
    plan.containers = instance.containers;
    for (const auto& [container, expected] :
         {std::pair{1U, "none"}, {2U, "crosses"}, {3U, "crosses"}, {4U, "names container 4"}}) {
        plan.layouts[0].container = container;
        EXPECT_THAT(fault(), HasSubstr(expected));
    }
}

} // namespace
} // namespace rcpp
