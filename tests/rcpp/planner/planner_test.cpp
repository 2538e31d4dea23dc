#include "rcpp/planner/planner.hpp"

#include "property.hpp"
#include "rcpp/certificate/leaves.hpp"
#include "rcpp/instances.hpp"
#include "rcpp/methods/run.hpp"
#include "rcpp/solving.hpp"

namespace rcpp {
namespace {

/// Lets the planner alone raise the bound from 0, and has `check` confirm each step. Returns the last bound.
double planned_bound(const Instance& instance, double work, std::size_t threads = 1) {
    RunLimits limits(bap::unlimited, bap::unlimited);
    const Workers workers(threads);
    Workspace space(instance, workers, Random(1), limits);
    Planner planner(instance, space.oracle);
    Plan plan{instance.containers, {}, 0, {}, instance.rules};
    Budget budget(work);
    while (auto certificate = planner.exceed(space.catalogue.scaled(plan.lower_bound), budget)) {
        const double bound = claimable_bound(*certificate, space.catalogue);
        EXPECT_GT(bound, plan.lower_bound);
        plan.lower_bound = bound;
        plan.certificate = std::move(certificate);
        const BoundCheck check =
            confirm_bound(plan, instance, {.search = {.work_limit = 20'000}, .threads = 1});
        EXPECT_EQ(check.outcome, BoundCheck::Outcome::confirmed) << check.fault;
    }
    return plan.lower_bound;
}

/// Nine unit circles fit. Ten need a side of 6.747, but the counting rules allow eleven.
Instance rods_in_a_square(std::int64_t rods) {
    return {"", {rectangle(6.7, 6.7)}, {{rods, 0, 1}}};
}

RC_GTEST_PROP(Planner, ProvesOnlyBoundsThatCheckConfirmsAndNoPlanBeats, ()) {
    Random random(draw_seed());
    Instance instance = random_instance(random);
    instance.types.front().demand += 1;
    if (random.chance(0.5)) {
        instance.containers.push_back(disc(random.uniform(2, 5)));
        instance.containers.back().cost = random.chance(0.5) ? 2 : 0.3125;
        if (random.chance(0.5))
            instance.containers.back().available = 1;
    }
    const Plan plan = solve(instance, {.search = {.work_limit = 10}, .threads = 1}).plan;
    RC_ASSERT(planned_bound(instance, 10, 1 + random.below(3)) <= plan.cost());
}

TEST(Planner, ReachesTheOptimumWhereThatTakesProofs) {
    for (const std::size_t threads : {1U, 2U}) {
        EXPECT_EQ(planned_bound(rods_in_a_square(901), 5000, threads), 101);
        EXPECT_EQ(planned_bound(three_levels(), 5000, threads), 3);
    }
}

TEST(Planner, PaysForNoProofThatTheNextBoundCanDoWithout) {
    // 22 circles fit, but 23 need a side of 9.727.
    const auto work_on_23 = [](std::int64_t rods) {
        const Instance instance{"", {rectangle(9.5, 9.5)}, {{rods, 0, 1}}};
        TestRun run(instance);
        Planner planner(instance, run.space.oracle);
        EXPECT_TRUE(planner.exceed(ScaledCost{2}, run.limits.budget()));
        return run.space.oracle.proofs().work_on({RegionId{0}, Pattern(std::array{23})});
    };
    EXPECT_LT(3 * work_on_23(49), work_on_23(45)); // with 24 to a container, 49 still need three
}

TEST(Planner, GivesUpWhenPackedPatternsMeetTheBound) {
    const Instance instance = rods_in_a_square(90);
    TestRun run(instance);
    Planner planner(instance, run.space.oracle);
    EXPECT_FALSE(planner.exceed(ScaledCost{10}, run.limits.budget()));
    EXPECT_TRUE(planner.has_given_up());
}

TEST(Planner, GivesUpOnPatternsWithTooManyCirclesForAProof) {
    const Instance instance{"", {rectangle(10, 10)}, {{100'000, 0, 0.3}}};
    TestRun run(instance, 1e5);
    Planner planner(instance, run.space.oracle);
    const double by_counting = planned_bound(instance, 1000);
    EXPECT_FALSE(planner.exceed(ScaledCost{by_counting}, run.limits.budget()));
    EXPECT_TRUE(planner.has_given_up());
}

TEST(Planner, GoesOnWhereItStopped) {
    const Instance instance{"", {rectangle(9.5, 9.5)}, {{45, 0, 1}}};
    TestRun run(instance);
    Planner planner(instance, run.space.oracle);
    int calls = 1;
    for (; calls < 5000; ++calls)
        if (Budget budget(0.5); planner.exceed(ScaledCost{2}, budget))
            break;
    EXPECT_GT(calls, 1);
    EXPECT_LT(calls, 5000);
}

TEST(Planner, StoresNoCoreThatItOnlyPresumes) {
    TestRun run({"", {rectangle(10, 10)}, {{40, 0, 2.2}, {90, 0, 1.5}, {200, 0, 1}}}, 300);
    Planner planner(run.instance, run.space.oracle);
    for (double bound = 1; planner.exceed(ScaledCost{bound}, run.limits.budget());)
        ++bound;
    ASSERT_FALSE(run.space.oracle.store().proven_cores().empty());
    for (const RegionPattern& core : run.space.oracle.store().proven_cores())
        EXPECT_EQ(run.space.oracle.proofs().forecast(core), 0);
}

TEST(PatternLp, HasThePackedPatternsAndThoseGivenToItUntilACoreIsBelowThem) {
    TestRun run(rods_in_a_square(990));
    PatternLp lp(run.space.catalogue, run.space.oracle.store());
    const RegionPattern eleven{RegionId{0}, Pattern(std::array{11})};
    EXPECT_NEAR(lp.solve(run.limits.budget()).value().value, 110, 1e-9);
    EXPECT_TRUE(lp.add(eleven));
    EXPECT_FALSE(lp.add(eleven));
    const PatternLp::Solution solution = lp.solve(run.limits.budget()).value();
    ASSERT_EQ(solution.unpacked.size(), 1U);
    EXPECT_NEAR(solution.unpacked[0].amount, 90, 1e-9);
    lp.remove_above({RegionId{0}, Pattern(std::array{9})});
    EXPECT_NEAR(lp.solve(run.limits.budget()).value().value, 110, 1e-9);
}

RC_GTEST_PROP(Obstacles, AreFoundUntilTheirCoresExcludeAllThatBruteForceLists, ()) {
    const Catalogue catalogue({"", {rectangle(10, 10)}, {{99, 0, 2.2}, {99, 0, 1.6}, {99, 0, 1.1}}});
    const double small = draw(1, 9);
    const double middle = small + draw(1, 9);
    const std::array prices{middle + draw(1, 9), middle, small};
    const double limit = draw(20, 120) + 0.5;
    Budget budget(bap::unlimited);
    Obstacles obstacles(catalogue, RegionId{0}, prices, limit, budget);
    std::vector<Pattern> cores;
    while (const std::optional<Pattern> found = obstacles.find(cores, budget)) {
        RC_ASSERT(!obstacles.are_gone());
        RC_ASSERT(found->total(prices) > limit);
        RC_ASSERT(found->prefix(found->circles() - 1).total(prices) < limit);
        cores.push_back(*found);
    }
    RC_ASSERT(obstacles.are_gone());
    const std::vector<CountingRule> rules = catalogue.rules(RegionId{0}, catalogue.radii());
    for (int index = 0; index < 7 * 13 * 27; ++index) {
        const Pattern pattern(std::array{index % 7, index / 7 % 13, index / 91});
        const auto is_broken = [&](const CountingRule& rule) {
            return pattern.total(rule.weights) > rule.capacity;
        };
        const auto is_below = [&](const Pattern& core) { return core.is_below(pattern); };
        if (pattern.total(prices) > limit && std::ranges::none_of(rules, is_broken))
            RC_ASSERT(std::ranges::any_of(cores, is_below));
    }
}

TEST(Obstacles, AreNotGoneJustBecauseTheSearchWasCutShort) {
    Instance instance{"", {rectangle(10, 10)}, {}};
    std::vector<double> prices;
    for (int size = 0; size < 30; ++size) {
        instance.types.push_back({99, 0, 1.5 - 0.02 * size});
        prices.push_back(circle_area(instance.types.back().outer_radius));
    }
    const Catalogue catalogue(instance);
    int cut_short = 0;
    for (int limit = 830; limit < 880; ++limit) {
        Budget ample(5);
        Budget none(0);
        Obstacles obstacles(catalogue, RegionId{0}, prices, limit / 10.0, ample);
        if (obstacles.find({}, ample) && !obstacles.find({}, none)) {
            ++cut_short;
            EXPECT_FALSE(obstacles.are_gone());
        }
    }
    EXPECT_GT(cut_short, 0);
}

TEST(Appraiser, QuotesTheLargeCirclesAloneIfTheyDoNotFit) {
    TestRun run({"", {rectangle(10, 10)}, {{9, 0, 2.6}, {99, 0, 0.2}}});
    const Quote quote =
        Appraiser(run.space.oracle).quote({RegionId{0}, Pattern(std::array{3, 20})}, 10, run.limits.budget());
    EXPECT_TRUE(quote.is_proven());
    EXPECT_EQ(quote.core.pattern, Pattern(std::array{3, 0}));
}

TEST(Appraiser, HasNoQuoteForAPatternThatFits) {
    TestRun run(rods_in_a_square(100));
    const RegionPattern nine{RegionId{0}, Pattern(std::array{9})};
    EXPECT_EQ(Appraiser(run.space.oracle).quote(nine, 10, run.limits.budget()).work, bap::unlimited);
}

} // namespace
} // namespace rcpp
