#include "rcpp/bounds/knapsack.hpp"

#include "property.hpp"
#include "rcpp/bounds/blend.hpp"
#include "rcpp/support/random.hpp"

#include <array>

namespace rcpp {
namespace {

/// Random items, rules and cores, solved by trying every count vector.
struct Problem {
    explicit Problem(Random random) {
        knapsack = {.sizes = 7, .rules = {{{}, random.uniform(8, 20)}, {{}, random.uniform(3, 12)}}};
        prices.resize(knapsack.sizes);
        for (Size size{0}; size < knapsack.sizes; ++size) {
            if (size != 3 && random.chance(0.25))
                continue;
            const double weight = 3 - 0.4 * static_cast<double>(size);
            prices[size] = weight * random.uniform(0.9, 1.1);
            knapsack.items.push_back(
                {size, prices[size], 1 + static_cast<int>(random.below(4)), random.chance(0.15) ? 1 : 0});
            knapsack.rules[0].weights.push_back(weight);
            knapsack.rules[1].weights.push_back(size < 4 ? 1 : 0);
        }
        cores.assign(random.below(6), Pattern::empty(knapsack.sizes));
        for (Pattern& core : cores)
            for (std::size_t circles = 2 + random.below(8); circles > 0; --circles)
                core.add(Size{random.below(knapsack.sizes)}, 1);
        knapsack.cores = cores;
    }

    [[nodiscard]] bool allows(const Pattern& pattern) const {
        for (const CountingRule& rule : knapsack.rules) {
            double load = 0;
            for (std::size_t item = 0; item < knapsack.items.size(); ++item)
                load += rule.weights[item] * pattern.count(knapsack.items[item].size);
            if (load > rule.capacity)
                return false;
        }
        return std::ranges::none_of(cores, [&](const Pattern& core) { return core.is_below(pattern); });
    }

    [[nodiscard]] double optimum(Pattern pattern = Pattern::empty(7), std::size_t item = 0) const {
        if (item == knapsack.items.size())
            return pattern.total(prices);
        double best = 0;
        pattern.add(knapsack.items[item].size, knapsack.items[item].least);
        for (int count = knapsack.items[item].least; count <= knapsack.items[item].most && allows(pattern);
             ++count) {
            best = std::max(best, optimum(pattern, item + 1));
            pattern.add(knapsack.items[item].size, 1);
        }
        return best;
    }

    Knapsack knapsack;
    std::vector<double> prices;
    std::vector<Pattern> cores;
};

RC_GTEST_PROP(Knapsack, BoundsTheBruteForceOptimumWithAnyBudget, ()) {
    const Problem problem{Random(draw_seed())};
    Budget budget(*rc::gen::element(0.0, 0.02, bap::unlimited));
    const KnapsackResult result = solve_knapsack(problem.knapsack, budget);
    RC_ASSERT(result.upper_bound >= problem.optimum());
    for (const Pattern& pattern : result.patterns)
        RC_ASSERT(problem.allows(pattern));
}

RC_GTEST_PROP(Knapsack, IsExactWhenLittleIsLeftToGain, ()) {
    Problem problem{Random(draw_seed())};
    const double optimum = problem.optimum();
    RC_PRE(optimum > 0);
    problem.knapsack.break_even = optimum - 1e-6;
    Budget budget(bap::unlimited);
    const KnapsackResult result = solve_knapsack(problem.knapsack, budget);
    RC_ASSERT(std::abs(result.upper_bound - optimum) < 1e-9);
    RC_ASSERT(!result.patterns.empty());
    RC_ASSERT(std::abs(result.patterns.back().total(problem.prices) - optimum) < 1e-7);
}

TEST(Blend, IsTheDualOfTheFractionalKnapsack) {
    // 2x + y ≤ 10 and 3x + 3y ≤ 18 meet at (4, 2), which is worth 16. Each alone allows 18 or more.
    const std::vector<CountingRule> rules{{{2, 1}, 10}, {{1, 0}, 100}, {{3, 3}, 18}};
    Budget budget(1);
    const CountingRule blend = blend_of(rules, std::array{3.0, 2.0}, budget);
    EXPECT_NEAR(blend.weights[0] / blend.weights[1], 1.5, 1e-9);
    EXPECT_NEAR(3 * blend.capacity / blend.weights[0], 16, 1e-9);
}

/// Whole weights, so that dynamic programming over both capacities gives the optimum.
RC_GTEST_PROP(Knapsack, WithManyItemsMeetsTheOptimumOfDynamicProgramming, ()) {
    Random random(draw_seed());
    const std::size_t items = 11 + random.below(4);
    const std::array capacities{100 + random.below(50), 100 + random.below(50)};
    Knapsack knapsack{
        .sizes = items,
        .rules = {{{}, static_cast<double>(capacities[0])}, {{}, static_cast<double>(capacities[1])}}};
    std::vector best(capacities[0] + 1, std::vector<double>(capacities[1] + 1));
    for (Size size{0}; size < items; ++size) {
        const std::size_t first = 2 * (items - size);
        const std::size_t second = 8 + (items - size) / 2;
        const double price = static_cast<double>(first + second) * random.uniform(0.97, 1.03);
        knapsack.items.push_back({size, price, 1000});
        knapsack.rules[0].weights.push_back(static_cast<double>(first));
        knapsack.rules[1].weights.push_back(static_cast<double>(second));
        for (std::size_t one = first; one <= capacities[0]; ++one)
            for (std::size_t other = second; other <= capacities[1]; ++other)
                best[one][other] = std::max(best[one][other], best[one - first][other - second] + price);
    }
    const double optimum = best.back().back();
    Budget little(0.1);
    RC_ASSERT(solve_knapsack(knapsack, little).upper_bound >= optimum);
    knapsack.break_even = optimum - 1e-6;
    Budget plenty(bap::unlimited);
    RC_ASSERT(std::abs(solve_knapsack(knapsack, plenty).upper_bound - optimum) < 1e-9);
}

} // namespace
} // namespace rcpp
