#include "rcpp/heuristics/dealing.hpp"

#include "property.hpp"
#include "rcpp/heuristics/nesting.hpp"
#include "rcpp/instances.hpp"
#include "rcpp/methods/dealt_plans.hpp"
#include "rcpp/methods/outermost.hpp"
#include "rcpp/methods/quick_plans.hpp"
#include "rcpp/methods/run.hpp"
#include "rcpp/packing/fullest.hpp"
#include "rcpp/solving.hpp"

#include <gmock/gmock.h>

namespace rcpp {
namespace {

TEST(Nesting, LeavesOnlyTheRingsOutsideThatNoHoleTakes) {
    // Five large rings take five of the seven middle ones, and each middle one takes two of the small.
    const Catalogue catalogue({"", {rectangle(9, 9)}, {{5, 2.1, 2.2}, {7, 1.9, 2.05}, {15, 0, 0.95}}});
    Budget budget(100);
    EXPECT_THAT(nest(catalogue, 0, Random(1), budget).value().outermost, testing::ElementsAre(5, 2, 1));
}

TEST(Nesting, SavesALargeHoleForTwoRings) {
    const Catalogue catalogue({"", {rectangle(9, 9)}, {{1, 2, 3}, {1, 1.3, 2.9}, {1, 0, 1.2}, {2, 0, 1}}});
    Budget budget(100);
    EXPECT_THAT(nest(catalogue, 0, Random(1), budget).value().outermost, testing::ElementsAre(1, 1, 0, 0));
}

TEST(Nesting, SearchesWhereTheGreedyFallsShort) {
    // Eight unit circles need a hole of radius 3.305, and ten one of 3.814.
    const Catalogue catalogue({"", {rectangle(9, 9)}, {{1, 3.82, 4}, {10, 0, 1}}});
    Budget budget(1000);
    EXPECT_GT(nest(catalogue, 0, Random(1), budget).value().outermost[1], 0);
    EXPECT_EQ(nest(catalogue, 1000, Random(1), budget).value().outermost[1], 0);
}

TEST(Fullest, TakesAllThatIsOfferedIfItFits) {
    const Catalogue catalogue({"", {disc(11.1)}, {{1, 0, 1}}}); // radii 1 to 6 need 11.06
    std::vector<double> offered;
    for (int radius = 6; radius > 0; --radius)
        offered.push_back(radius / catalogue.unit());
    std::vector<Circle> circles;
    Budget budget(200);
    make_fuller(catalogue.site(RegionId{0}), circles, offered, Random(1), budget);
    EXPECT_EQ(circles.size(), 6U);
    EXPECT_TRUE(catalogue.site(RegionId{0}).accepts(circles));
}

TEST(Dealing, NeedsFewPackingsForAnyNumberOfRings) {
    const Catalogue catalogue({"", {rectangle(4, 2)}, {{1, 0, 1}, {1, 0, 0.2}}});
    Budget budget(1000);
    const auto uses = deal(catalogue, {200'000'000, 100'000'000}, 0, Workers(1), Random(1), budget).value();
    std::int64_t containers = 0;
    for (const PackingUse& use : uses)
        containers += use.count;
    EXPECT_EQ(containers, 100'000'000);
    EXPECT_LT(uses.size(), 60U);
}

TEST(Dealing, GivesUpWhenTheContainersRunOut) {
    Instance instance{"", {rectangle(4, 4)}, {{9, 0, 1}}};
    instance.containers[0].available = 2;
    Budget budget(100);
    EXPECT_FALSE(deal(Catalogue(instance), {9}, 0, Workers(1), Random(1), budget));
}

RC_GTEST_PROP(DealtPlans, AreValidUnderClearancesAndALimitOnNesting, ()) {
    Random random(draw_seed());
    Instance instance = random_instance(random);
    instance.containers.push_back(random_container(random));
    instance.containers.back().available = draw(0, 3);
    instance.rules = {0.1 * draw(0, 1), 0.1 * draw(0, 1), draw(1, 4)};
    TestRun run(instance, 100);
    const DealtPlan dealt = offer_dealt_plan(run.space, run.best, draw(0, 1), run.limits.budget());
    RC_ASSERT(dealt.has_promise());
    RC_ASSERT(dealt.cost == run.best.cost());
    RC_ASSERT(!find_fault(run.best.plan(), instance));
}

TEST(DealtPlans, BeatTheGreedyOnManySizes) {
    Random random(2);
    TestRun run(stock_order(200, 100'000, random));
    offer_greedy(run.space, run.best, run.limits.share(1));
    const double greedy = run.best.cost();
    offer_dealt_plans(run.space, run.best, run.limits.share(1, 400));
    EXPECT_LT(run.best.cost(), greedy);
    EXPECT_EQ(find_fault(run.best.plan(), run.instance), std::nullopt);
}

TEST(Outermost, AreRepackedWithTheirContents) {
    TestRun run(three_levels());
    const std::vector<Ring> nest{{0, {1, 1}, {}}, {1, {1, 1}, 0}, {2, {1, 1}, 1}};
    run.best.offer(std::vector<Layout>{{6, nest}});
    ASSERT_TRUE(has_few_outermost(run.best));
    repack_outermost(run.space, run.best, run.limits.share(1));
    EXPECT_EQ(run.best.cost(), 3);
    EXPECT_EQ(find_fault(run.best.plan(), run.instance), std::nullopt);
}

TEST(ManySizes, GiveASmallGapThatCheckConfirms) {
    Random random(3);
    const Plan plan = solve_and_confirm(stock_order(150, 20'000, random), 600).plan;
    EXPECT_LE(plan.cost(), 1.3 * plan.lower_bound);
}

} // namespace
} // namespace rcpp
