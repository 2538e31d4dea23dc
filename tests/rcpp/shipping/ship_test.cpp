#include "../../../rcpp/examples/stadium.hpp"
#include "rcpp/api/capacity.hpp"
#include "rcpp/load.hpp"
#include "rcpp/model/contents.hpp"
#include "rcpp/model/shipment.hpp"
#include "rcpp/model/shipment_check.hpp"
#include "rcpp/shipments.hpp"

#include <gmock/gmock.h>

namespace rcpp {
namespace {

Instance order_in(std::string_view container, std::vector<RingType> types, Rules rules = {}) {
    return {"order", {shipping_container(container)}, std::move(types), rules};
}

/// Also that it is optimal with so many containers.
Plan expect_buildable(const Instance& instance, std::int64_t containers) {
    Plan plan = ship_and_confirm(instance, 400).plan;
    EXPECT_EQ(plan.containers_used(), containers);
    EXPECT_TRUE(plan.is_optimal());
    for (const Layout& layout : plan.layouts) {
        EXPECT_TRUE(all_rest(layout, instance));
        EXPECT_TRUE(balance_of(layout, instance).is_kept());
    }
    return plan;
}

TEST(Ship, StandsShortPipesInStacksEndToEnd) {
    const Instance casings =
        order_in("40ft", {pipe_type(100, 400, 18, 3, 1.4), pipe_type(100, 330, 15, 3, 1.4),
                          pipe_type(100, 280, 13, 3, 1.4)});
    EXPECT_EQ(stacks_of(expect_buildable(casings, 1).layouts[0], casings).size(), 4);
    expect_buildable(order_in("40ft", {pipe_type(16, 762, 7.92, 6, 7.85)}), 1);
    expect_buildable(order_in("40ft", {pipe_type(17, 762, 7.92, 6, 7.85)}), 2);
}

TEST(Ship, FitsPipesThatFillTheLengthExactly) {
    expect_buildable({"", {of_length(12'000.3, rectangle(1000, 1000))}, {pipe_type(3, 1000, 50, 4.0001)}}, 1);
}

TEST(Ship, BoundsPipesThatAreJustTooLongForOneMoreStack) {
    for (const double metres : {4.01067, 6.016001, 3.0080001})
        expect_buildable(
            order_in("40ft", {pipe_type(8 * std::llround(12.032 / metres - 1) + 1, 762, 8, metres)}), 2);
}

TEST(Ship, PutsStringsOfShortPipesInsideAndBesideLongOnes) {
    const Instance instance{
        "",
        {of_length(12'000, rectangle(2000, 1000))},
        {pipe_type(1, 1000, 20, 12), pipe_type(2, 1000, 500, 6, 0.07), pipe_type(3, 900, 450, 4, 0.01)}};
    const Layout layout = expect_buildable(instance, 1).layouts[0];
    EXPECT_EQ(std::ranges::count_if(layout.rings, [](const Ring& ring) { return ring.parent.has_value(); }),
              3);
}

TEST(Ship, DividesTheLengthAmongUnequalStacks) {
    const Instance instance{"",
                            {of_length(12'000, rectangle(1000, 1000))},
                            {pipe_type(5, 1000, 500, 7, 0.1), pipe_type(5, 1000, 500, 5, 0.1)}};
    expect_buildable(instance, 5);
}

TEST(Ship, SharesThePayloadAmongAllStacks) {
    Instance instance = order_in("40ft:payload=29000", {pipe_type(87, 400, 20, 6)});
    instance.types[0].weight = 1000; // 29 to a container, so its two stacks differ
    expect_buildable(instance, 3);
}

TEST(Ship, TakesTheCheapestFleetThatIsLongEnough) {
    Instance instance{"",
                      {shipping_container("20ft:cost=10"), shipping_container("40ft:cost=16")},
                      {pipe_type(24, 762, 8, 5.8)}};
    EXPECT_EQ(ship_and_confirm(instance).plan.cost(), 26);
    instance.types = {pipe_type(1, 200, 8, 11.8), pipe_type(60, 200, 100, 5.8)};
    const Plan plan = ship_and_confirm(instance).plan;
    EXPECT_EQ(plan.cost(), 16);
    EXPECT_TRUE(plan.is_optimal());
}

TEST(Ship, LaysAPartLoadLowCentredAndUnnested) {
    const Instance instance = order_in("trailer", {pipe_type(3, 630, 24, 12), pipe_type(2, 110, 4, 12)});
    const Layout layout = expect_buildable(instance, 1).layouts[0];
    for (const Ring& ring : layout.rings) {
        EXPECT_FALSE(ring.parent);
        EXPECT_NEAR(ring.centre.y, instance.types[ring.type].outer_radius, 1e-6);
    }
    EXPECT_LT(balance_of(layout, instance).worst(), 0.001);
}

TEST(Ship, LeavesNoContainerNearlyEmpty) {
    const Instance instance = order_in("40ft", {pipe_type(25, 762, 8, 12)});
    for (const Layout& layout : expect_buildable(instance, 4).layouts)
        EXPECT_THAT(layout.rings.size(), testing::AnyOf(6, 7));
}

TEST(Ship, LoadsFromTheFrontAndFromTheBottomWithHostsFirst) {
    const Instance instance = order_in(
        "40hc", {pipe_type(30, 500, 12, 5.8), pipe_type(60, 315, 8, 5.8), pipe_type(120, 160, 4, 5.8)});
    const Layout layout = expect_buildable(instance, 1).layouts[0];
    EXPECT_TRUE(std::ranges::is_sorted(layout.rings, {}, &Ring::z));
    const std::vector<bool> chocks = chocks_of(layout, instance);
    Layout so_far{1, {}};
    for (std::size_t index = 0; index < layout.rings.size(); ++index) {
        const Ring& ring = so_far.rings.emplace_back(layout.rings[index]);
        EXPECT_LE(ring.parent.value_or(0), index);
        EXPECT_TRUE(chocks[index] || !can_sink(so_far, index, ring.z + 1, instance)) << index;
    }
    EXPECT_LT(std::ranges::count(chocks, true), 5);
}

TEST(Ship, NeedsNoMoreContainersThanTheCrossSectionsFillAndAllRestInBalance) {
    Random random(2);
    for (int round = 0; round < 24; ++round) {
        const double metres = std::array{11.8, 6.0, 3.9, 3.0}[round % 4];
        Instance instance{"",
                          {rectangle(2338, 2585)},
                          random_pipes(random, {metres}, random.uniform(0.3, 2.5)),
                          {.clearance = round % 3 == 0 ? 5.0 : 0.0}};
        const double sections = solve(instance, {.search = {.work_limit = 40}, .threads = 1}).plan.cost();
        instance.containers[0].length = 12'032;
        const Plan plan = ship_and_confirm(instance, 120).plan;
        EXPECT_LE(plan.cost(), std::ceil(sections / std::floor(12.032 / metres))) << "round " << round;
        for (const Layout& layout : plan.layouts) {
            EXPECT_TRUE(all_rest(layout, instance)) << "round " << round;
            EXPECT_TRUE(balance_of(layout, instance).is_kept()) << "round " << round;
        }
    }
}

TEST(Ship, BringsMixedLengthsToRestUnderAnyLimit) {
    Random random(3);
    for (int round = 0; round < 24; ++round) {
        const Instance instance =
            order_in("40hc", random_pipes(random, {11.8, 7, 5.8, 3.9, 2}, random.uniform(0.3, 2)));
        for (const Layout& layout : ship_and_confirm(instance, round % 2 == 0 ? 0 : 60).plan.layouts)
            EXPECT_TRUE(all_rest(layout, instance)) << "round " << round;
    }
}

TEST(Ship, KeepsEveryRuleInEveryShape) {
    Random random(4);
    for (const Container& shape : {disc(1300), polygon({{1500, 0}, {3000, 2000}, {0, 2300}}),
                                   Container{std::make_shared<Stadium>(1000, 1000)}}) {
        const Instance instance{
            "", {of_length(12'000, shape)}, random_pipes(random, {12, 6}, 1), {5, 15, 2, 0.015}};
        EXPECT_EQ(find_fault(ship_and_confirm(instance, 60).plan, instance), std::nullopt) << shape.name();
    }
}

TEST(Ship, TheNestingClearanceGrowsWithTheHostsDiameter) {
    Instance instance{"",
                      {of_length(6000, rectangle(1000, 1000))},
                      {pipe_type(1, 1000, 20, 6), pipe_type(1, 930, 20, 6)},
                      {.nesting_clearance = 15, .nesting_share = 0.015}};
    const Plan plan = ship_and_confirm(instance).plan;
    EXPECT_EQ(plan.cost(), 1);
    EXPECT_TRUE(all_rest(plan.layouts[0], instance));
    instance.rules.nesting_share = 0.0151;
    EXPECT_EQ(ship_and_confirm(instance).plan.lower_bound, 2);
}

TEST(Ship, GuestsLieOnTheRealBoreUnderANestingClearance) {
    Random random(6);
    for (int round = 0; round < 10; ++round) {
        Instance instance = order_in("40hc", random_pipes(random, {11.8, 5.8}, 1.5),
                                     {.nesting_clearance = 15, .nesting_share = 0.015});
        instance.types.push_back(pipe_type(100, 160, 5, 11.8));
        for (const Layout& layout : ship_and_confirm(instance, 30).plan.layouts)
            EXPECT_TRUE(all_rest(layout, instance)) << "round " << round;
    }
}

TEST(Ship, SaysHowFarOffALoadIsThatCannotBeBalanced) {
    const Instance instance{"",
                            {of_length(6000, rectangle(2000, 1000))},
                            {pipe_type(1, 1000, 500, 6, 3), pipe_type(1, 1000, 500, 6, 1)}};
    const Plan plan = ship_and_confirm(instance).plan;
    EXPECT_EQ(plan.cost(), 1);
    EXPECT_NEAR(std::abs(balance_of(plan.layouts[0], instance).across), 0.125, 1e-6);
}

TEST(Ship, RepeatsExactlyUnderAWorkLimitAndGoesOnFromAStart) {
    Random random(5);
    const Instance instance = order_in("40hc", random_pipes(random, {11.8, 5.8, 3.9}, 6));
    const Options options{.search = {.work_limit = 150}};
    const Plan plan = ship(instance, options).plan;
    EXPECT_EQ(ship(instance, options).plan, plan);
    const Plan kept = ship(instance, {.search = {.work_limit = 0}, .start = plan}).plan;
    EXPECT_LE(kept.cost(), plan.cost());
}

TEST(Ship, RefusesWhatItCannotPlan) {
    Instance instance = order_in("20ft", {pipe_type(20, 400, 15, 12)});
    instance.types[0].name = "PE 400";
    EXPECT_THAT([&] { (void)ship(instance); },
                testing::ThrowsMessage<NoPlan>(testing::HasSubstr("\"PE 400\" (type 0) is 12000 mm long")));
    EXPECT_THROW((void)solve(instance), std::invalid_argument);
    EXPECT_THROW((void)load(instance, LoadValue::count), std::invalid_argument);
    instance.types[0].length = 0;
    EXPECT_THROW((void)ship(instance), std::invalid_argument);
    EXPECT_THROW((void)ship({"", {rectangle(1000, 1000)}, {pipe_type(1, 400, 15, 3)}}),
                 std::invalid_argument);
    EXPECT_THROW((void)ship(order_in("40ft:available=1", {pipe_type(17, 762, 8, 6)})), NoPlan);
    EXPECT_EQ(ship(order_in("40ft", {pipe_type(0, 762, 8, 6)})).plan.containers_used(), 0);
}

TEST(Capacity, IsTheStacksTimesTheCrossSectionWithinThePayload) {
    const Options options{.search = {.work_limit = 200}, .threads = 1};
    const auto figures = [&](std::string_view container, const RingType& pipe) {
        const Capacity capacity = capacity_of(order_in(container, {pipe}), options);
        return std::pair(capacity.pipes, capacity.upper_bound);
    };
    using Figures = std::pair<std::int64_t, std::int64_t>;
    EXPECT_EQ(figures("rect:2000x2000:length=12000", pipe_type(1000, 1000, 10, 4)), Figures(12, 12));
    EXPECT_EQ(figures("rect:2000x2000:length=12000:payload=1000", pipe_type(1000, 1000, 10, 4)),
              Figures(8, 8));
    EXPECT_EQ(figures("20ft", pipe_type(1000, 100, 10, 6)), Figures(0, 0));
}

} // namespace
} // namespace rcpp
