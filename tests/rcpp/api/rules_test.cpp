#include "property.hpp"
#include "rcpp/instances.hpp"
#include "rcpp/load.hpp"
#include "rcpp/model/contents.hpp"
#include "rcpp/solving.hpp"

#include <gmock/gmock.h>

#include <numeric>

namespace rcpp {
namespace {

/// -1 if it is not proven.
double optimum_of(const Instance& instance) {
    const Plan plan = solve_and_confirm(instance, 2000).plan;
    return plan.is_optimal() ? plan.cost() : -1;
}

Container carrying(double payload, Container container) {
    container.payload = payload;
    return container;
}

TEST(LoadingRules, TheClearanceLiesBetweenRingsAndNotAtWalls) {
    for (const Container& container :
         {rectangle(7, 2), polygon({{0, 0}, {7, 0}, {7, 2}, {0.1, 2}, {0, 1.9}})}) {
        EXPECT_EQ(optimum_of({"", {container}, {{6, 0, 1}}, {.clearance = 0.5}}), 2);
        EXPECT_EQ(optimum_of({"", {container}, {{6, 0, 1}}, {.clearance = 0.501}}), 3);
    }
    const std::vector<RingType> sleeve_and_rods{{1, 2.25, 2.3}, {2, 0, 1}};
    EXPECT_EQ(optimum_of({"", {disc(2.3)}, sleeve_and_rods, {.clearance = 0.5}}), 1);
    EXPECT_EQ(optimum_of({"", {disc(2.3)}, sleeve_and_rods, {.clearance = 0.501}}), 2);
}

TEST(LoadingRules, RingsStillNestIfTheClearanceRoundsTheirRadiiToOne) {
    Instance instance{"", {rectangle(2.5, 2.5)}, {{10, 0, 1}}, {.clearance = 2}};
    for (int sleeves = 1; sleeves <= 4; ++sleeves) {
        const double radius = std::nextafter(instance.types.back().outer_radius, 2.0);
        instance.types.push_back({10, radius, radius});
        EXPECT_EQ(optimum_of(instance), 10);
    }
    instance.rules.max_nesting = 2;
    EXPECT_EQ(optimum_of(instance), 25);
}

TEST(LoadingRules, RingsOfOneRadiusNeverNestUnderAClearance) {
    const double sleeve = std::nextafter(1.0, 2.0);
    EXPECT_EQ(optimum_of({"", {disc(1.25)}, {{1, sleeve, sleeve}, {2, 1, 1}, {3, 1, 1}}, {.clearance = 2}}),
              5);
}

TEST(LoadingRules, TheOnlyContainerIsFilledUnderAClearanceAndALimitOnNesting) {
    Container container = rectangle(340, 320);
    container.available = 1;
    const Instance instance{
        "", {container}, {{2, 20, 40}, {1, 100, 100}, {3, 60, 70}}, {.clearance = 10, .max_nesting = 2}};
    EXPECT_EQ(optimum_of(instance), 1);
    EXPECT_EQ(solve(instance, {.search = {.time_limit = 0}}).plan.cost(), 1);
}

TEST(LoadingRules, TheNestingClearanceComesOffTheHolesDiameter) {
    const std::vector<RingType> types{{3, 0.875, 1}, {3, 0, 0.75}};
    EXPECT_EQ(optimum_of({"", {disc(1)}, types, {.nesting_clearance = 0.25}}), 3);
    EXPECT_EQ(optimum_of({"", {disc(1)}, types, {.nesting_clearance = 0.251}}), 6);
}

/// Any rings of different sizes make a chain, and a container holds one. So this is McNaughton's scheduling
/// problem.
RC_GTEST_PROP(LoadingRules, ChainsOfLimitedLengthNeedWhatCountingSays, ()) {
    Instance instance{"", {disc(1)}, {}, {.max_nesting = draw(1, 5)}};
    std::int64_t rings = 0;
    std::int64_t most = 0;
    for (int type = draw(1, 6); type > 0; --type) {
        instance.types.push_back({draw(1, 9), 0.69 + type / 20.0 - 0.03, 0.7 + type / 20.0});
        rings += instance.types.back().demand;
        most = std::max(most, instance.types.back().demand);
    }
    const std::int64_t limit = instance.rules.max_nesting.value_or(1);
    RC_ASSERT(optimum_of(instance) == static_cast<double>(std::max(most, (rings + limit - 1) / limit)));
}

/// The fewest bins for at most a dozen items, over all subsets.
int fewest_bins(std::span<const double> weights, double payload) {
    std::vector<std::pair<int, double>> best(std::size_t{1} << weights.size(),
                                             {99, 0}); // bins, and the last one's load
    best[0] = {1, 0};
    for (std::size_t set = 0; set < best.size(); ++set) {
        for (std::size_t item = 0; item < weights.size(); ++item) {
            const auto [bins, load] = best[set];
            auto& next = best[set | std::size_t{1} << item];
            if (&next != &best[set])
                next = std::min(next, load + weights[item] <= payload ? std::pair(bins, load + weights[item])
                                                                      : std::pair(bins + 1, weights[item]));
        }
    }
    return best.back().first;
}

RC_GTEST_PROP(LoadingRules, WithRoomToSpareAPayloadMakesItBinPacking, ()) {
    Instance instance{"", {carrying(100, rectangle(30, 30))}, {}};
    std::vector<double> weights;
    for (int type = draw(1, 4); type > 0; --type) {
        instance.types.push_back({draw(1, 3), 0.4 * type, 0.5 * type, static_cast<double>(draw(0, 100))});
        weights.insert(weights.end(), static_cast<std::size_t>(instance.types.back().demand),
                       instance.types.back().weight);
    }
    const Plan plan = solve_and_confirm(instance, 100).plan;
    RC_ASSERT(plan.cost() == fewest_bins(weights, 100));
    RC_ASSERT(plan.lower_bound >= std::ceil(std::accumulate(weights.begin(), weights.end(), 0.0) / 100));
}

RC_GTEST_PROP(LoadingRules, WhereWeightBindsThePlanMeetsItsBound, ()) {
    Random random(draw_seed());
    Instance instance{"", {carrying(26'540, rectangle(2350, 2693))}, {}};
    double weight = 0;
    for (int type = draw(3, 8); type > 0; --type) { // steel, twelve metres long
        const double radius = random.uniform(50, 250);
        instance.types.push_back({draw(50, 400), 0.92 * radius, radius,
                                  0.0942 * (circle_area(radius) - circle_area(0.92 * radius)) / 2});
        weight += static_cast<double>(instance.types.back().demand) * instance.types.back().weight;
    }
    RC_PRE(std::ceil(weight / 26'540) > 1.002 * weight / 26'540);
    const Plan plan = solve_and_confirm(instance, 1000).plan;
    RC_ASSERT(plan.cost() == std::ceil(weight / 26'540));
}

TEST(LoadingRules, ARingThatIsTooHeavyHasNoPlan) {
    EXPECT_THAT(
        [] {
            optimum_of({"", {carrying(5, disc(2)), disc(1)}, {{1, 0, 2, 6}}});
        },
        testing::ThrowsMessage<NoPlan>(testing::HasSubstr("above the payload")));
}

TEST(LoadingRules, ContainersMayDifferInBothCostAndPayload) {
    Container dear = disc(42);
    dear.cost = 3;
    const Instance instance{
        "", {carrying(43, rectangle(90, 75)), dear}, {{2, 0, 16, 13}, {7, 10, 10, 16}, {2, 22, 23, 10}}};
    EXPECT_NO_THROW(solve_and_confirm(instance, 5));
}

Instance random_ruled_instance(Random& random) {
    Instance instance = random_instance(random);
    instance.rules = {random.chance(0.5) ? 0 : static_cast<double>(random.below(4)) / 8,
                      random.chance(0.5) ? 0 : static_cast<double>(random.below(4)) / 4,
                      random.chance(0.5) ? std::nullopt : std::optional<std::int64_t>(1 + random.below(3))};
    if (random.chance(0.3))
        instance.containers.push_back(random_container(random));
    for (Container& container : instance.containers)
        container.payload =
            random.chance(0.3) ? std::nullopt : std::optional(static_cast<double>(9 + random.below(60)));
    for (RingType& type : instance.types)
        type.weight = static_cast<double>(random.below(10));
    return instance;
}

RC_GTEST_PROP(LoadingRules, NoBoundExceedsAnyPlanOrLoadUnderThem, ()) {
    Random random(draw_seed());
    const Instance instance = random_ruled_instance(random);
    const Load best = load(instance, LoadValue::count, {.search = {.work_limit = 10}, .threads = 1}).load;
    double bound = 0;
    double cost = bap::unlimited;
    for (const Method method : {Method::price_and_verify, Method::paper, Method::dw, Method::grasp}) {
        Plan plan = solve_and_confirm(instance, draw(0, 15), method).plan;
        bound = std::max(bound, plan.lower_bound);
        cost = std::min(cost, plan.cost());
        for (const Layout& layout : plan.layouts)
            RC_ASSERT(static_cast<double>(layout.rings.size()) <= best.upper_bound);
        plan.lower_bound = cost + 1;
        RC_ASSERT(confirm_bound(plan, instance).outcome == BoundCheck::Outcome::rejected);
    }
    RC_ASSERT(bound <= cost);
}

TEST(LoadingRules, ALoadTakesWhatIsWorthMostForItsWeight) {
    const Instance instance{
        "", {carrying(10, rectangle(20, 20))}, {{5, 0, 1, 6, 7}, {5, 0, 2, 5, 5.5}, {5, 0, 1.5, 11, 99}}};
    const Load best = load(instance, LoadValue::column, {.search = {.work_limit = 500}, .threads = 1}).load;
    EXPECT_EQ(best.value, 11);
    EXPECT_TRUE(best.is_optimal);
}

TEST(LoadingRules, ALoadUnderALimitOnNestingKeepsTheValuableInnerRings) {
    // A container holds one chain, and the two innermost rings of the longest are worth most.
    Instance instance{"",
                      {rectangle(320, 280)},
                      {{1, 80, 90, 1, 8}, {2, 90, 100, 1, 0.007}, {1, 120, 120, 5, 4e-8}, {1, 70, 80, 7, 8}}};
    double stricter = 0;
    for (const std::int64_t limit : {1, 2, 3, 4}) {
        instance.rules.max_nesting = limit;
        const Load best =
            load(instance, LoadValue::column, {.search = {.work_limit = 500}, .threads = 1}).load;
        EXPECT_GE(best.value, limit == 2 ? 16 : stricter);
        EXPECT_TRUE(best.is_optimal);
        stricter = best.value;
    }
}

RC_GTEST_PROP(Start, NeverEndsWorse, ()) {
    Random random(draw_seed());
    const Instance instance = random.chance(0.5) ? random_instance(random) : random_ruled_instance(random);
    const Plan start = solve_and_confirm(instance, draw(0, 30)).plan;
    const double work = *rc::gen::element(0, 5, 300);
    const Plan plan =
        solve(instance, {.search = {.work_limit = work, .seed = 1}, .threads = 1, .start = start}).plan;
    RC_ASSERT(plan.cost() <= start.cost());
    RC_ASSERT(work < 300 || plan.lower_bound >= start.lower_bound);
    RC_ASSERT(confirm_bound(plan, instance).outcome == BoundCheck::Outcome::confirmed);
}

TEST(Start, AFalseBoundIsNotTakenOver) {
    const Instance instance{"", {rectangle(4, 2)}, {{2, 0, 1}}};
    const Plan start{instance.containers, {{2, {{0, {1, 1}, {}}}}}, 2};
    EXPECT_EQ(solve(instance, {.start = start}).plan.cost(), 1);
}

} // namespace
} // namespace rcpp
