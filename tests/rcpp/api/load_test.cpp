#include "rcpp/load.hpp"

#include "property.hpp"
#include "rcpp/instances.hpp"
#include "rcpp/model/load_value.hpp"

namespace rcpp {
namespace {

Load load_within(const Instance& instance, LoadValue measure, double work) {
    return load(instance, measure, {.search = {.work_limit = work}, .threads = 1}).load;
}

TEST(Load, TakesTheMostRingsOrTheMostMaterial) {
    // The sleeve with two rods in it, or the four rods alone. The large solid ring fills the container.
    const Instance instance{"", {rectangle(4, 4)}, {{1, 0, 2}, {1, 1.99, 2}, {9, 0, 0.99}, {5, 1, 3}}};
    const Load by_count = load_within(instance, LoadValue::count, 3000);
    EXPECT_EQ(by_count.value, 4);
    EXPECT_EQ(by_count.upper_bound, 4);
    const Load by_area = load_within(instance, LoadValue::area, 3000);
    EXPECT_TRUE(by_area.is_optimal);
    EXPECT_DOUBLE_EQ(by_area.value, circle_area(2));
    EXPECT_EQ(by_area.layout.rings.size(), 1U);
}

TEST(Load, NestsAndKeepsWithinTheDemand) {
    const Load best = load_within(paper_example(3, 1, 1), LoadValue::count, 3000);
    EXPECT_EQ(best.value, 5);
    EXPECT_TRUE(best.is_optimal);
}

TEST(Load, IsEmptyIfNothingFits) {
    const Load best = load_within({"", {rectangle(4, 4)}, {{5, 1, 3}}}, LoadValue::area, 100);
    EXPECT_TRUE(best.layout.rings.empty());
    EXPECT_EQ(best.upper_bound, 0);
}

TEST(Load, ItsBoundAllowsForARingThatFitsOnlyWithinTheTolerance) {
    const Load best = load_within({"", {rectangle(2, 2)}, {{1, 0, 1 + 1.5e-9}}}, LoadValue::count, 100);
    EXPECT_EQ(best.upper_bound, 1);
    EXPECT_EQ(best.is_optimal, best.value == 1);
}

RC_GTEST_PROP(Load, ItsBoundCoversEveryLayoutThatSolveFinds, ()) {
    Random random(draw_seed());
    const Instance instance = random_instance(random);
    const LoadValue measure = *rc::gen::element(LoadValue::area, LoadValue::count);
    const Load best = load_within(instance, measure, draw(0, 30));
    const Plan plan = solve(instance, {.search = {.work_limit = 10}, .threads = 1}).plan;
    for (const Layout& layout : plan.layouts) {
        double value = 0;
        for (const Ring& ring : layout.rings)
            value += value_of(instance.types[ring.type], measure);
        RC_ASSERT(value <= best.upper_bound * (1 + 1e-12));
    }
}

TEST(Load, ItsWallsNeedNoMoreThanTheContainersAreaAtOnce) {
    Instance instance{"", {rectangle(20, 10)}, {}};
    for (int type = 1; type <= 40; ++type)
        instance.types.push_back({50, 0.09 * type, 0.1 * type});
    EXPECT_LE(load_within(instance, LoadValue::area, 0).upper_bound, 200.001);
    instance.rules.max_nesting = 3;
    EXPECT_LE(load_within(instance, LoadValue::area, 0).upper_bound, 200.001);
}

TEST(Load, StatesItsStatisticsInTheValuesUnit) {
    const LoadResult result =
        load({"", {rectangle(4, 2)}, {{5, 0, 1}}}, LoadValue::area, {.search = {.work_limit = 100}});
    EXPECT_NEAR(result.statistics.objective, 2 * std::numbers::pi, 1e-9);
}

} // namespace
} // namespace rcpp
