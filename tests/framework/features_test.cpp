#include "plugins.hpp"

#include <gmock/gmock.h>

#include <latch>

namespace bap {
namespace {

auto refuses_with(const char* cause) {
    return testing::ThrowsMessage<std::invalid_argument>(testing::HasSubstr(cause));
}

/// The triangle's rows may each be covered once, and its columns earn their size plus 1.
std::shared_ptr<Toy> profitable_triangle(double sign) {
    auto toy = triangle();
    toy->skeleton = {.rows = std::vector(3, at_most(1)), .subproblems = {{.uses = {0, 2}}}};
    for (Column& column : toy->columns)
        column.cost = sign * static_cast<double>(column.entries.size() + 1);
    return toy;
}

TEST(LeastCost, TheDefaultDoesNotMakeTheEmptySolutionOptimal) {
    const Result result = solve(profitable_triangle(-1)->model());
    EXPECT_EQ(result.status, Status::optimal);
    EXPECT_EQ(result.objective, -5);
}

TEST(LeastCost, AHeuristicThatRefutesTheDefaultLeavesNoBound) {
    const auto toy = profitable_triangle(-1);
    Model model = toy->skeleton;
    model.subproblems[0].pricers = {
        std::make_shared<PricerFrom>([&](const PricingProblem& problem, Budget& budget) {
            return Pricing{toy->price(problem, budget).columns};
        })};
    const Result result = solve(model);
    EXPECT_EQ(result.status, Status::feasible);
    EXPECT_EQ(result.lower_bound, -unlimited);
}

TEST(LeastCost, ASlowPricerIsAskedAgain) {
    const auto toy = profitable_triangle(-1);
    toy->work_to_price = 100;
    toy->skeleton.subproblems[0].least_cost = -unlimited;
    std::optional<double> first_bound;
    solve(toy->model(),
          {.on_progress = [&](const Progress& now) { first_bound = first_bound.value_or(now.lower_bound); }});
    EXPECT_NEAR(first_bound.value(), -6, 1e-6);
}

TEST(LeastCost, ASlowPricerStillRefutesTheDefault) {
    const auto toy = profitable_triangle(-1);
    toy->work_to_price = 100;
    EXPECT_EQ(solve(toy->model()).objective, -5);
}

TEST(LeastCost, AColumnThatAHeuristicOffersOnlyOnceIsKept) {
    const auto once = [columns = std::vector{Column{3, {{0}}}}](const PricingProblem&, Budget&) mutable {
        return Pricing{std::exchange(columns, {})};
    };
    EXPECT_EQ(
        solve({{at_least(1)}, {{.pricers = {std::make_shared<PricerFrom>(once)}, .uses = {0, 9}}}}).objective,
        3);
}

TEST(FarEnds, DrownNoRowAndNoDual) {
    const auto finite = std::make_shared<PricerFrom>([](const PricingProblem& problem, Budget&) {
        EXPECT_TRUE(std::ranges::all_of(problem.duals, [](double dual) { return std::isfinite(dual); }));
        return Pricing{.exact = true};
    });
    for (const double far : {1e20, 1e30, std::numeric_limits<double>::max()}) {
        // 1 ≤ x − y ≤ z
        const Model model{.rows = {at_least(1), at_most(0)},
                          .subproblems = {{.pricers = {finite}, .uses = {0, 1}}},
                          .variables = {{0, {{0}, {1}}, {-far, far}, false},
                                        {0, {{0, -1}, {1, -1}}, {-far, far}, false},
                                        {5, {{1, -1}}}}};
        EXPECT_EQ(solve(model).objective, 5) << far;
    }
}

TEST(Remnants, DoNotInheritAPromiseAboutTheOptimum) {
    for (std::uint64_t seed = 0; seed < 150; ++seed) {
        const auto toy = Toy::random(Toy::Kind::agents, false, seed);
        for (Subproblem& each : toy->skeleton.subproblems)
            each.uses = {0, 1};
        Model model = toy->model();
        const Result first = solve(model);
        for (Subproblem& each : model.subproblems)
            each.enough_uses = 0;
        const Solution best = first.solution.value_or(Solution{});
        for (const auto& [column, count] : best.columns)
            model.subproblems[column.subproblem].enough_uses = 1;
        EXPECT_EQ(solve(model).objective, toy->optimum()) << seed;
    }
}

TEST(Threads, ShareTheWorkLimit) {
    Model model{.rows = {at_least(1)}};
    for (int index = 0; index < 50; ++index)
        model.subproblems.push_back({{std::make_shared<PricerFrom>([](const PricingProblem&, Budget& budget) {
                                         budget.spend(budget.left());
                                         return Pricing{};
                                     })},
                                     1});
    EXPECT_NEAR(solve(model, {.work_limit = 100, .pricing_threads = 2}).progress.work, 100, 2);
}

TEST(Maximise, ValuesAreProfits) {
    const auto toy = profitable_triangle(1);
    toy->skeleton.maximise = true;
    Event last;
    const Result root =
        solve(toy->model(), {.node_limit = 1,
                             .early_termination = false,
                             .keep_proof = true,
                             .on_event = [&](const Event& event, const Progress&) { last = event; }});
    EXPECT_NEAR(root.root.value().objective, 5, 1e-9);
    EXPECT_NEAR(root.root_bound, 5, 1e-6);
    EXPECT_NEAR(root.upper_bound, 5, 1e-6);
    EXPECT_NEAR(last.lp_value, 5, 1e-9);
    EXPECT_NEAR(last.bound, 5, 1e-6);
    EXPECT_EQ(root.proof.at(0).bound.value().cost_weight, -1);
    EXPECT_NEAR(root.proof.at(0).bound.value().value, -5, 1e-6);

    toy->skeleton.known_bound = 5.5;
    EXPECT_EQ(solve(toy->model(), {.work_limit = 0}).root_bound, 5.5);
}

TEST(Relax, GivesTheFractionalOptimum) {
    const auto toy = triangle();
    toy->skeleton.integral_costs = true;
    toy->skeleton.known_bound = 2;
    const Result result = solve(toy->model(), {.relax = true});
    EXPECT_EQ(result.status, Status::optimal);
    EXPECT_NEAR(result.objective, 1.5, 1e-9);
    EXPECT_EQ(result.solution.value().continuous_columns.size(), 3U);
}

TEST(UnboundedVariables, TakeValuesFarBeyondTheAllowanceForRounding) {
    // 3 x − 7 y = 10⁷ in whole numbers, with x free and y not negative: y = 2 is the least.
    const Model model{.rows = {exactly(1e7)},
                      .variables = {{1, {{0, 3}}, Interval{}}, {0, {{0, -7}}, at_least(0)}},
                      .integral_costs = true};
    const Result result = solve(model);
    EXPECT_EQ(result.status, Status::optimal);
    EXPECT_THAT(result.solution.value().variables, testing::ElementsAre(3'333'338, 2));
}

TEST(Features, SayWhatTheyCannotBeCombinedWith) {
    const auto solving = [](auto change) {
        return [change] {
            Model model = triangle()->model();
            Options options;
            change(model, options);
            solve(model, options);
        };
    };
    EXPECT_THAT(solving([](Model& model, Options&) { model.maximise = true; }),
                refuses_with("needs a limit"));
    EXPECT_THAT(solving([](Model& model, Options&) {
                    model.hereditary = true;
                    model.subproblems[0].integer = false;
                }),
                refuses_with("cannot have continuous"));
    EXPECT_THAT(solving([](Model& model, Options&) {
                    model.integral_costs = true;
                    model.subproblems[0].integer = false;
                }),
                refuses_with("a continuous column has a cost"));
    EXPECT_THAT(solving([](Model& model, Options&) {
                    model.hereditary = true;
                    model.lazy_separators = {std::make_shared<FixedLazyCut>(Cut{})};
                }),
                refuses_with("cannot have lazy"));
    EXPECT_THAT(solving([](Model& model, Options& options) {
                    model.subproblems[0].least_cost = 0;
                    model.subproblems[0].enough_uses = 3;
                    options.relax = true;
                }),
                refuses_with("enough_uses does not count"));
    EXPECT_THAT(solving([](Model&, Options& options) { options.cutoff = [] { return std::nan(""); }; }),
                refuses_with("cutoff"));
    EXPECT_THAT(solving([](Model&, Options& options) { options.pricing_threads = 0; }),
                refuses_with("pricing_threads"));
}

TEST(LazyConstraints, RejectAStartAndAreCheckedAgainstTheKnownSolution) {
    const auto toy = triangle();
    const Solution singles{{{toy->columns[3], 1}, {toy->columns[4], 1}, {toy->columns[5], 1}}};
    Model model = toy->model();
    model.lazy_separators = {
        std::make_shared<FixedLazyCut>(Cut{at_most(2), [](const Column&) { return 1; }})};
    EXPECT_THAT([&] { solve(model, {.check_plugins = true, .known_solution = singles}); },
                testing::ThrowsMessage<PluginError>(testing::HasSubstr("FixedLazyCut")));
    model.start = singles;
    EXPECT_THAT([&] { solve(model); }, refuses_with("start solution"));
}

TEST(Cutoff, BelowTheOptimumEndsWithABoundAndNoClaim) {
    const Result result =
        solve(triangle()->model(), {.primal_heuristics = false, .cutoff = [] { return 1.25; }});
    EXPECT_EQ(result.status, Status::unknown);
    EXPECT_EQ(result.stopped_by, StopReason::gap);
    EXPECT_EQ(result.progress.nodes, 1U);
    EXPECT_THAT(result.lower_bound, testing::AllOf(testing::Ge(1.25 - 1e-6), testing::Le(1.5)));
}

TEST(Threads, TwoPricersRunAtOnceAndTheFirstOnesExceptionPasses) {
    std::latch both(2);
    Model model{.rows = {at_least(1)}};
    for (const char* name : {"first", "second"})
        model.subproblems.push_back(
            {{std::make_shared<PricerFrom>([&both, name](const PricingProblem&, Budget&) -> Pricing {
                 both.arrive_and_wait();
                 throw std::runtime_error(name);
             })},
             1});
    EXPECT_THAT([&] { solve(model, {.pricing_threads = 2}); },
                testing::ThrowsMessage<std::runtime_error>(testing::StrEq("first")));
}

TEST(SafeValue, IsKnownWithoutHeuristics) {
    const auto toy = triangle();
    const Options options{.node_limit = 1, .primal_heuristics = false};
    EXPECT_NEAR(solve(toy->model(), options).progress.safe_value, 1.5, 1e-9);
    toy->false_columns = {0};
    EXPECT_NEAR(solve(toy->model(), options).progress.safe_value, 2, 1e-9);
}

} // namespace
} // namespace bap
