#include "rcpp/bounds/knapsack.hpp"

#include "property.hpp"
#include "rcpp/support/random.hpp"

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

} // namespace
} // namespace rcpp
