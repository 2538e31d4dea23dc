#include "rcpp/model/costs.hpp"

#include "property.hpp"
#include "rcpp/instances.hpp"
#include "rcpp/plan.hpp"

namespace rcpp {
namespace {

TEST(Costs, SumDecimalsExactly) {
    const Costs costs(std::vector<Container>{{disc(1).shape, 0.1}, {disc(2).shape, 0.25}});
    EXPECT_EQ(costs.cost_of(3 * costs.steps(0)), 0.3);
    EXPECT_EQ(costs.cost_of(5 * costs.steps(0)), costs.cost_of(2 * costs.steps(1)));
    EXPECT_FALSE(Costs::allows(1.0 / 3));
    EXPECT_FALSE(Costs::allows(0));
}

RC_GTEST_PROP(Costs, TheLeastCostOfAWorthIsThatOfBruteForce, ()) {
    std::vector<Container> containers;
    std::vector<double> values;
    for (int type = 0; type < 3; ++type) {
        containers.push_back(
            {disc(1).shape, draw(1, 40) / 4.0, draw(0, 1) == 0 ? std::nullopt : std::optional(draw(0, 4))});
        values.push_back(draw(-1, 9));
    }
    const int worth = draw(1, 20);
    double least = std::numeric_limits<double>::infinity();
    for (int choice = 0; choice < 21 * 21 * 21; ++choice) {
        double cost = 0;
        double value = 0;
        for (int type = 0, digits = choice; type < 3; ++type, digits /= 21) {
            const auto count = static_cast<double>(
                std::min<std::int64_t>(digits % 21, containers[type].available.value_or(21)));
            cost += count * containers[type].cost;
            value += count * values[type];
        }
        least = value >= worth ? std::min(least, cost) : least;
    }
    RC_ASSERT(Costs(containers).least_cost(values, worth - 1e-9) == least);
}

TEST(Costs, TooManyChoicesLeaveTheFractionalBound) {
    const std::vector<Container> containers{
        {disc(1).shape, 1'000'003}, {disc(1).shape, 1'000'033}, {disc(1).shape, 999'983}};
    const double least =
        Costs(containers).least_cost(std::vector{1'000'003.0, 1'000'033.0, 999'983.0}, 1e12 + 0.5);
    EXPECT_GE(least, 1e12 + 1);
    EXPECT_LE(least, 1'000'017 * 999'983.0 + 999'983);
}

TEST(Costs, NoBoundExceedsAPlanWhoseCostIsRounded) {
    Random random(1);
    for (int trial = 0; trial < 200; ++trial) {
        const auto scarce = static_cast<std::int64_t>(1 + random.below(400'000'000));
        const auto other = static_cast<std::int64_t>(1 + random.below(400'000'000));
        const Plan plan{{{disc(1).shape, std::round(random.uniform(1e9, 2e9)) / 1e9, scarce},
                         {disc(1).shape, std::round(random.uniform(5e9, 9e9)) / 1e9}},
                        {{scarce, {}, 0}, {other, {}, 1}}};
        const double bound = Costs(plan.containers).least_cost(std::vector{1.0, 1.0}, scarce + other);
        ASSERT_LE(bound, plan.cost());
        ASSERT_GE(bound, plan.cost() * (1 - 2e-15));
    }
}

} // namespace
} // namespace rcpp
