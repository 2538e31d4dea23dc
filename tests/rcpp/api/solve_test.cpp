#include "rcpp/solve.hpp"

#include "property.hpp"
#include "rcpp/check.hpp"
#include "rcpp/files.hpp"
#include "rcpp/instances.hpp"

namespace rcpp {
namespace {

Result solve_within(const Instance& instance, double work, std::size_t threads = 1) {
    Result result = solve(instance, {.search = {.work_limit = work}, .threads = threads});
    EXPECT_EQ(find_fault(result.plan, instance), std::nullopt);
    return result;
}

/// -1 if it is not proven.
std::int64_t optimum(const Instance& instance) {
    const Result result = solve_within(instance, 3000);
    return result.stopped_by == bap::StopReason::proof ? result.plan.containers_used() : -1;
}

std::int64_t optimum(Point sides, std::vector<RingType> types) {
    return optimum({"", {rectangle(sides.x, sides.y)}, std::move(types)});
}

TEST(Solve, ThePapersExampleNeedsAContainerPerTwoLargeRings) {
    // Two large rings hold four small ones, or two middle ones with a small one each. Four more lie beside.
    EXPECT_EQ(optimum(paper_example(8, 0, 2)), 1);
    EXPECT_EQ(optimum(paper_example(6, 2, 2)), 1);
    EXPECT_EQ(optimum(paper_example(60, 20, 20)), 10);
    EXPECT_EQ(optimum(paper_example(1, 1, 21)), 11);
}

TEST(Solve, ExactFitsFit) {
    EXPECT_EQ(optimum({0.6, 0.6}, {{18, 0, 0.1}}), 2);
    EXPECT_EQ(optimum({6, 6}, {{1, 3, 3}, {7, 0, 1}}), 1);
    EXPECT_EQ(optimum({4, 2}, {{2, 0.9, 1}, {2, 0.8, 0.9}, {4, 0, 0.4}}), 1);
}

TEST(Solve, AMillionthTooLargeDoesNotFit) {
    EXPECT_EQ(optimum({4, 2.000002}, {{2, 0, 1.000001}}), 2);
    EXPECT_EQ(optimum({2, 2}, {{1, 0.9, 1}, {1, 0, 0.900001}}), 2);
}

TEST(Solve, ARingWithoutAWallDoesNotNestInItsOwnType) {
    EXPECT_EQ(optimum({2, 2}, {{5, 1, 1}}), 5);
}

TEST(Solve, SolidRingsHoldNothing) {
    EXPECT_EQ(optimum({2, 2}, {{3, 0, 1}, {4, 0, 0.5}}), 4);
}

TEST(Solve, TypesOfEqualOuterRadiusKeepTheirOwnHoles) {
    EXPECT_EQ(optimum({2, 2}, {{2, 1, 1}, {2, 0.5, 1}, {3, 0, 0.9}}), 5);
    EXPECT_EQ(optimum({4, 4}, {{3, 0.5, 1}, {5, 0.5, 1}}), 2);
}

TEST(Solve, ZeroDemandNeedsNoRoom) {
    EXPECT_EQ(optimum({2, 2}, {{0, 40, 50}, {2, 0, 1}}), 2);
    EXPECT_EQ(optimum({2, 2}, {{0, 0, 1}}), 0);
    EXPECT_EQ(optimum({2, 2}, {}), 0);
}

TEST(Solve, ASingleRingNeedsOneContainer) {
    EXPECT_EQ(optimum({100, 3}, {{1, 1, 1.5}}), 1);
}

TEST(Solve, ARingWiderThanTheContainerHasNoPlan) {
    EXPECT_THROW(optimum({100, 3}, {{1, 1, 1.6}}), NoPlan);
}

TEST(Solve, RejectsAFaultyInstance) {
    EXPECT_THROW(optimum({4, 4}, {{1, 2, 1}}), std::invalid_argument);
}

TEST(Solve, ABillionRingsTakeNoMoreLayoutsThanAThousand) {
    const Result few = solve_within(paper_example(600, 200, 200), 3000);
    const Result many = solve_within(paper_example(600'000'000, 200'000'000, 200'000'000), 3000);
    EXPECT_EQ(many.plan.lower_bound, 100'000'000);
    EXPECT_TRUE(many.plan.is_optimal());
    EXPECT_LE(many.plan.layouts.size(), few.plan.layouts.size() + 3);
}

TEST(Solve, AWorkLimitGivesTheSamePlanOnTwoThreadsEveryTime) {
    const Instance instance = read_instance(RCPP_INSTANCES "/mill_order.rpa");
    const Result first = solve_within(instance, 300, 2);
    EXPECT_EQ(first.stopped_by, bap::StopReason::work_limit);
    for (int run = 0; run < 2; ++run) {
        const Result again = solve_within(instance, 300, 2);
        EXPECT_EQ(again.plan, first.plan);
        EXPECT_EQ(again.statistics.work, first.statistics.work);
    }
}

TEST(Solve, ThereIsAPlanEvenWithNoTime) {
    const Instance instance = read_instance(RCPP_INSTANCES "/mill_order.rpa");
    const Result result = solve(instance, {.search = {.time_limit = 0}});
    EXPECT_EQ(result.stopped_by, bap::StopReason::time_limit);
    EXPECT_EQ(find_fault(result.plan, instance), std::nullopt);
}

RC_GTEST_PROP(Solve, NoBoundExceedsThePlanForAnotherUnitAndRowOrder, ()) {
    Random random(draw_seed());
    const Instance instance = random_instance(random);
    const double unit = *rc::gen::element(25.4, 1e-3, 1e7 / 3);
    const Box box = instance.containers[0].shape->bounds();
    Instance other{"", {rectangle(unit * box.height(), unit * box.width())}, {}};
    for (const RingType& type : instance.types)
        other.types.insert(other.types.begin(),
                           {type.demand, unit * type.inner_radius, unit * type.outer_radius});
    const Plan first = solve_within(instance, draw(0, 60)).plan;
    const Plan second = solve_within(other, draw(0, 60)).plan;
    RC_ASSERT(first.lower_bound <= second.cost());
    RC_ASSERT(second.lower_bound <= first.cost());
}

TEST(Library, RefusesAFaultyInstanceAtEveryEntrance) {
    const Instance shapeless{"", {Container{}}, {{1, 0, 1}}};
    const Plan plan{shapeless.containers, {{1, {{0, {1, 1}, {}}}}}};
    EXPECT_THROW((void)confirm_bound(plan, shapeless), std::invalid_argument);
    EXPECT_THROW((void)confirm_bound({}, {}), std::invalid_argument);
    EXPECT_NE(find_fault(plan, shapeless), std::nullopt);
}

TEST(Library, RefusesABoundThatIsNoNumber) {
    const Instance instance{"", {rectangle(2, 2)}, {{1, 0, 1}}};
    Plan plan{instance.containers, {{1, {{0, {1, 1}, {}}}}}};
    EXPECT_EQ(find_fault(plan, instance), std::nullopt);
    plan.lower_bound = std::nan("");
    EXPECT_NE(find_fault(plan, instance), std::nullopt);
}

TEST(Library, CountsTheConfirmationOfAStartAsWork) {
    const Instance instance{"", {rectangle(2350, 2392)}, {{30, 0, 457}}};
    Options options{.search = {.work_limit = 1000}, .threads = 1};
    options.start = solve(instance, options).plan;
    const double confirming = confirm_bound(*options.start, instance, options).work;
    EXPECT_GT(confirming, 0);
    EXPECT_GE(solve(instance, options).statistics.work, confirming);
}

} // namespace
} // namespace rcpp
