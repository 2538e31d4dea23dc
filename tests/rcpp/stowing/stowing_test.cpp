#include "rcpp/shipments.hpp"
#include "rcpp/stowing/drop.hpp"
#include "rcpp/stowing/even_shares.hpp"
#include "rcpp/stowing/lay_out.hpp"
#include "rcpp/stowing/reshuffle.hpp"
#include "rcpp/stowing/settle.hpp"
#include "rcpp/stowing/top_up.hpp"

#include <gmock/gmock.h>

namespace rcpp {
namespace {

Plan plan_of(std::vector<Stowage> stowages, const Yard& yard) {
    Plan plan{yard.instance().containers, {}, 0, {}, yard.instance().rules};
    for (Stowage& stowage : stowages) {
        arrange(stowage, yard);
        plan.layouts.push_back(lay_out(stowage, yard));
    }
    return plan;
}

double height_of(std::span<const PipeString> strings) {
    double sum = 0;
    for (const PipeString& string : strings)
        sum += string.centre.y;
    return sum;
}

TEST(Settling, BringsAnyPackingToRestAndLosesNoPipe) {
    Random random(1);
    Budget budget(bap::unlimited);
    for (int round = 0; round < 30; ++round) {
        Instance instance{
            "", {of_length(6000, rectangle(2000, 2400))}, {}, {.clearance = round % 2 == 0 ? 0.0 : 7.0}};
        Stack stack;
        for (int tries = 0; tries < 400; ++tries) {
            const double radius = random.uniform(40, tries < 20 ? 500 : 150);
            const Point centre{random.uniform(radius, 2000 - radius), random.uniform(radius, 2400 - radius)};
            if (std::ranges::all_of(stack.strings, [&](const PipeString& other) {
                    return length(other.centre - centre) >=
                           radius + instance.types[other.type].outer_radius + 7;
                })) {
                stack.strings.push_back({instance.types.size(), 1, centre});
                instance.types.push_back(pipe_type(1, 2 * radius, radius, 6));
            }
        }
        const Yard yard(instance);
        const double before = height_of(stack.strings);
        EXPECT_THAT(let_fall(stack.strings, yard.bed_of(0), yard, budget), testing::IsEmpty());
        EXPECT_LT(height_of(stack.strings), before);
        const Plan plan = plan_of({{0, 1, {stack}}}, yard);
        EXPECT_EQ(find_fault(plan, instance), std::nullopt);
        EXPECT_TRUE(all_rest(plan.layouts[0], instance));
    }
}

TEST(Settling, TurnsGuestsThatFillTheirHoleExactly) {
    const Instance instance{
        "", {of_length(6000, rectangle(2000, 2000))}, {pipe_type(1, 640, 20, 6), pipe_type(7, 200, 100, 6)}};
    PipeString host{0, 1, {1000, 1500}, {{1, 1}}};
    for (int sixth = 0; sixth < 6; ++sixth)
        host.guests.push_back({1, 1,
                               200 * Point{std::cos(0.3 + sixth * std::numbers::pi / 3),
                                           std::sin(0.3 + sixth * std::numbers::pi / 3)}});
    Stowage stowage{0, 1, {{{host}}}};
    const Yard yard(instance);
    Counts loose(2);
    Budget budget(bap::unlimited);
    settle(stowage, yard, 0, loose, budget);
    EXPECT_EQ(loose, Counts(2));
    EXPECT_EQ(find_fault(plan_of({stowage}, yard), instance), std::nullopt);
}

TEST(Settling, LiftsAStringThatIsTooShortToCarryTheOthers) {
    const Instance instance{"",
                            {of_length(12'000, rectangle(1000, 2000))},
                            {pipe_type(1, 1000, 500, 12), pipe_type(1, 1000, 500, 3)}};
    Stowage stowage{0, 1, {{{{1, 1, {500, 500}}, {0, 1, {500, 1500}}}}}};
    const Yard yard(instance);
    Counts loose(2);
    Budget budget(bap::unlimited);
    std::vector<PipeString> as_packed = stowage.stacks[0].strings;
    EXPECT_EQ(let_fall(as_packed, yard.bed_of(0), yard, budget).size(), 1);
    settle(stowage, yard, 10, loose, budget);
    EXPECT_EQ(loose, Counts(2));
    EXPECT_EQ(find_fault(plan_of({stowage}, yard), instance), std::nullopt);
}

TEST(Dropping, LaysEqualPipesInRegularRowsFromWallToWall) {
    const Instance instance{"", {of_length(6000, rectangle(2338, 2280))}, {pipe_type(27, 400, 10, 6)}};
    const Yard yard(instance);
    std::vector<PipeString> strings(27);
    Budget budget(bap::unlimited);
    ASSERT_TRUE(drop_all(strings, yard.bed_of(0), yard, {.from_middle = true}, budget));
    std::map<long, int> rows;
    for (const PipeString& string : strings)
        ++rows[std::lround(string.centre.y)];
    std::vector<int> counts;
    for (const auto& [height, count] : rows)
        counts.push_back(count);
    EXPECT_THAT(counts, testing::ElementsAre(5, 4, 5, 4, 5, 4));
}

TEST(ToppingUp, LoadsAWholeOrderOnItsOwn) {
    Random random(2);
    Budget budget(bap::unlimited);
    for (int round = 0; round < 10; ++round) {
        const Instance instance{"",
                                {shipping_container("40hc:payload=9000")},
                                random_pipes(random, {12, 7, 4, 2.5}, 1.5),
                                {.max_nesting = 2}};
        const Yard yard(instance);
        std::vector<Stowage> stowages;
        Counts loose = yard.demands();
        ASSERT_TRUE(add_containers(stowages, loose, yard, budget));
        EXPECT_EQ(find_fault(plan_of(stowages, yard), instance), std::nullopt);
    }
}

TEST(EvenShares, DifferByOnePipeOfEachTypeAndComeInFewKinds) {
    const Instance instance{
        "",
        {shipping_container("40hc")},
        {pipe_type(1003, 630, 24, 12), pipe_type(2050, 315, 12, 12), pipe_type(7, 110, 4, 12)}};
    const Yard yard(instance);
    Budget budget(bap::unlimited);
    const std::vector<Stowed> all = stow_evenly({100}, yard.demands(), 0, yard, Workers(1), budget).value();
    EXPECT_LE(all.size(), 4);
    std::vector<Stowage> stowages;
    for (const Stowed& each : all)
        EXPECT_THAT(yard.pipes_in(stowages.emplace_back(each.stowage)),
                    testing::ElementsAre(testing::AnyOf(10, 11), testing::AnyOf(20, 21), testing::Le(1)));
    EXPECT_EQ(find_fault(plan_of(stowages, yard), instance), std::nullopt);
}

TEST(Stowing, NestsOnlyAsDeeplyAsItHasTo) {
    const auto deepest = [](std::int64_t each) {
        const Instance instance{"",
                                {of_length(6000, rectangle(2000, 1000))},
                                {pipe_type(each, 500, 10, 6), pipe_type(each, 470, 10, 6),
                                 pipe_type(each, 440, 10, 6), pipe_type(each, 410, 10, 6)}};
        const Yard yard(instance);
        Budget budget(bap::unlimited);
        const Layout layout = lay_out(stow(0, yard.demands(), 0, yard, budget).value().stowage, yard);
        int most = 0;
        for (const Ring& ring : layout.rings) {
            int depth = 1;
            for (auto host = ring.parent; host; host = layout.rings[*host].parent)
                ++depth;
            most = std::max(most, depth);
        }
        return most;
    };
    EXPECT_EQ(deepest(1), 1);
    EXPECT_EQ(deepest(3), 2);
    EXPECT_EQ(deepest(7), 4);
}

TEST(Reshuffling, MovesAHeavyPipeToTheMiddle) {
    const Instance instance{"",
                            {of_length(6000, rectangle(2000, 710))},
                            {pipe_type(1, 700, 350, 6, 7), pipe_type(2, 640, 10, 6)}};
    const Yard yard(instance);
    Stowed stowed{{0, 1, {{{{0, 1, {350, 350}}, {1, 1, {1030, 320}}, {1, 1, {1680, 320}}}}}}, {}};
    Budget budget(1000);
    stowed.balance = balance(stowed.stowage, yard, budget);
    ASSERT_GT(stowed.balance.worst(), 0.25);
    reshuffle(stowed, yard, budget);
    const Plan plan = plan_of({stowed.stowage}, yard);
    EXPECT_EQ(find_fault(plan, instance), std::nullopt);
    EXPECT_TRUE(balance_of(plan.layouts[0], instance).is_kept());
}

} // namespace
} // namespace rcpp
