#include "property.hpp"
#include "rcpp/instances.hpp"
#include "rcpp/model/generate.hpp"
#include "rcpp/solving.hpp"

namespace rcpp {
namespace {

constexpr std::array all_methods{Method::price_and_verify, Method::paper, Method::dw, Method::grasp};

TEST(Methods, AllSolveThePapersExample) {
    for (const Method method : all_methods) {
        const Plan plan = solve_and_confirm(paper_example(60, 20, 20), 1000, method).plan;
        EXPECT_EQ(plan.cost(), 10);
        EXPECT_GE(plan.lower_bound, method == Method::grasp ? 7 : 10);
    }
}

TEST(Methods, AllHaveAPlanWithNoTimeAndNeedNothingForNoRings) {
    for (const Method method : all_methods) {
        EXPECT_EQ(
            solve(paper_example(60, 20, 20), {.search = {.time_limit = 0}, .method = method}).stopped_by,
            bap::StopReason::time_limit);
        EXPECT_TRUE(solve_and_confirm(paper_example(0, 0, 0), 10, method).plan.is_optimal());
    }
}

TEST(Methods, AllRepeatExactlyOnTwoThreads) {
    const Instance instance = generate({4, 3.5, 4.1, 5});
    for (const Method method : all_methods) {
        const Options options{.search = {.work_limit = 60}, .threads = 2, .method = method};
        EXPECT_EQ(solve(instance, options).plan, solve(instance, options).plan);
    }
}

TEST(Methods, GraspBeatsItsFirstGreedyPlan) {
    double saved = 0;
    for (std::uint64_t seed = 0; seed < 5; ++seed) {
        const Instance instance = generate({5, 3.2, 3.8, 10, seed});
        saved += solve_and_confirm(instance, 10, Method::grasp).plan.cost() -
                 solve_and_confirm(instance, 200, Method::grasp).plan.cost();
    }
    EXPECT_GT(saved, 0);
}

RC_GTEST_PROP(Methods, NoBoundOfOneExceedsThePlanOfAnother, ()) {
    Random random(draw_seed());
    Instance instance = random_instance(random);
    while (random.chance(0.5)) {
        instance.containers.push_back(random_container(random));
        instance.containers.back().cost = random.chance(0.7) ? draw(1, 12) / 4.0 : draw(1, 30'000) / 1e4;
    }
    for (Container& container : instance.containers)
        container.available = random.chance(0.3) ? std::optional(draw(0, 8)) : std::nullopt;
    double bound = 0;
    double cost = bap::unlimited;
    for (const Method method : all_methods) {
        try {
            const Plan plan = solve_and_confirm(instance, draw(0, 15), method).plan;
            bound = std::max(bound, plan.lower_bound);
            cost = std::min(cost, plan.cost());
        } catch (const NoPlan& error) {
            if (!std::string_view(error.what()).starts_with("none was found"))
                bound = bap::unlimited;
        }
    }
    RC_ASSERT(bound <= cost);
}

/// The value of the root's LP once none of its patterns is unknown.
std::optional<double> lp_value(const Instance& instance, Method method) {
    const Result result =
        solve(instance, {.search = {.work_limit = 500, .node_limit = 1, .early_termination = false},
                         .threads = 1,
                         .method = method});
    const bool is_done =
        result.statistics.work < 400 && result.explanation && result.explanation->unknowns.empty();
    return is_done ? std::optional(result.explanation->optimistic_value) : std::nullopt;
}

TEST(Methods, WholeContainersAndPatternsHaveTheSameLpValue) { // the paper's Theorem 1
    int fractional = 0;
    for (std::uint64_t seed = 0; seed < 30; ++seed) {
        const Instance instance = generate({3 + seed % 2, 2 + 0.04 * static_cast<double>(seed),
                                            2.1 + 0.02 * static_cast<double>(seed), 5, seed});
        const std::optional<double> whole = lp_value(instance, Method::dw);
        const std::optional<double> by_patterns = lp_value(instance, Method::price_and_verify);
        if (!whole || !by_patterns)
            continue;
        EXPECT_NEAR(*whole, *by_patterns, 1e-5) << instance.name;
        fractional += std::abs(*whole - std::round(*whole)) > 1e-3 ? 1 : 0;
    }
    EXPECT_GE(fractional, 8);
}

RC_GTEST_PROP(Generate, FollowsThePapersRecipe, ()) {
    const Recipe recipe{static_cast<std::size_t>(draw(2, 10)), draw(20, 47) / 10.0, draw(20, 47) / 10.0,
                        5.0 * draw(1, 2), draw_seed()};
    const std::vector<RingType> types = generate(recipe).types;
    RC_ASSERT(types == generate(recipe).types);
    RC_ASSERT(types.size() == recipe.types);
    RC_ASSERT(std::ranges::is_sorted(types, {}, &RingType::outer_radius));
    RC_ASSERT(std::abs(types.back().outer_radius - 10 / recipe.beta) <= 0.00501);
    RC_ASSERT(std::abs(types.front().outer_radius - types.back().inner_radius / recipe.alpha) <= 0.00501);
    for (const RingType& type : types) {
        const double middle = recipe.gamma * 100 / circle_area(type.outer_radius);
        RC_ASSERT(std::abs(type.inner_radius - 0.9 * type.outer_radius) <= 0.00501);
        RC_ASSERT(std::abs(static_cast<double>(type.demand) - middle) <= 0.2 * middle + 0.5);
    }
}

} // namespace
} // namespace rcpp
