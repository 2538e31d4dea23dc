#include "plugins.hpp"

#include <gmock/gmock.h>

namespace bap {
namespace {

using testing::DoubleNear;
using testing::Each;

TEST(Engine, GivesTheRootsSolutionAndDuals) {
    const Result result = solve(triangle()->model(), {.node_limit = 1, .early_termination = false});
    EXPECT_EQ(result.stopped_by, StopReason::node_limit);
    EXPECT_EQ(result.status, Status::feasible);
    EXPECT_EQ(result.progress.nodes, 1U);
    ASSERT_TRUE(result.root);
    EXPECT_NEAR(result.root->objective, 1.5, 1e-9);
    EXPECT_NEAR(result.root_bound, 1.5, 1e-9);
    EXPECT_THAT(result.root->duals, Each(DoubleNear(0.5, 1e-9)));
    EXPECT_EQ(result.root->columns.size(), 3U);
}

TEST(Engine, StopsWhenTheUserAcceptsTheGap) {
    const auto toy = triangle();
    Model model = toy->model();
    model.start = {{{toy->columns[3], 1}, {toy->columns[4], 1}, {toy->columns[5], 1}}};
    const auto below = [](double cost) {
        return [cost](const Progress& progress) { return progress.objective < cost; };
    };
    const Result early = solve(model, {.accepts_gap = below(4)});
    EXPECT_EQ(early.stopped_by, StopReason::gap);
    EXPECT_EQ(early.status, Status::feasible);
    EXPECT_EQ(early.objective, 3);
    EXPECT_EQ(solve(model, {.accepts_gap = below(1)}).stopped_by, StopReason::proof);
}

TEST(Engine, ReportsTheRootsValueWithoutPrimalHeuristics) {
    EXPECT_NEAR(solve(triangle()->model(), {.primal_heuristics = false}).progress.safe_value, 1.5, 1e-9);
}

/// A pricer that knows only the triangle's pairs, which make no solution, and a finder with this answer.
Model triangle_with_finder(const Solution& answer) {
    struct Finder : SolutionFinder {
        explicit Finder(Solution given) : solution(std::move(given)) {}
        std::optional<Solution> find(const Relaxation& /*relaxation*/,
                                     const std::optional<Solution>& /*best*/, Budget& /*budget*/) override {
            return solution;
        }
        Solution solution;
    };
    Model model = triangle_with({}, [](const PricingProblem& /*problem*/, Pricing& pricing) {
        pricing = {.columns = triangle()->columns};
        pricing.columns.resize(3);
    });
    model.finders = {std::make_shared<Finder>(answer)};
    return model;
}

TEST(Engine, TakesASolutionFromTheUsersFinder) {
    const std::vector<Column> columns = triangle()->columns;
    const Model model = triangle_with_finder({{{columns[0], 1}, {columns[5], 1}}});
    EXPECT_EQ(solve(model).objective, 2);
    EXPECT_EQ(solve(model, {.primal_heuristics = false}).status, Status::unknown);
}

TEST(Engine, RefusesAFindersAnswerThatIsNoSolution) {
    const std::vector<Column> columns = triangle()->columns;
    EXPECT_THROW(solve(triangle_with_finder({{{columns[0], 1}}})), PluginError);
    EXPECT_THROW(solve(triangle_with_finder({{{columns[0], 1}, {columns[5], 1}}, {1}})), PluginError);
}

TEST(Engine, SolvesTheMasterThoughAHeuristicPricerUsesUpEveryBudget) {
    const auto greedy = [](const PricingProblem& /*problem*/, Budget& budget) {
        budget.spend(budget.left());
        return Pricing{.columns = triangle()->columns};
    };
    Model model = triangle()->skeleton;
    model.subproblems = {{.pricers = {std::make_shared<PricerFrom>(greedy)}, .uses = {0, 3}}};
    EXPECT_EQ(solve(model, {.work_limit = 1e4}).objective, 2);
}

TEST(Engine, BranchesOnAnAssignmentWhoseColumnCoversTheRowTwice) {
    const auto toy = std::make_shared<Toy>();
    toy->skeleton = {.rows = {exactly(1)}, .subproblems = {{.least_cost = 1}}, .branching = {assignments()}};
    toy->columns = {{1, {{0, 2}}}, {3, {{0}}}};
    const Result result = solve(toy->model(), {.node_limit = 20, .check_plugins = true});
    EXPECT_EQ(result.status, Status::optimal);
    EXPECT_EQ(result.objective, 3);
}

TEST(Engine, RoundsTheBoundInsteadOfBranchingIfCostsAreIntegral) {
    Model model = triangle()->model();
    EXPECT_GT(solve(model).progress.nodes, 1U);
    model.integral_costs = true;
    const Result result = solve(model);
    EXPECT_EQ(result.status, Status::optimal);
    EXPECT_LT(result.root_bound, 1.6);
    EXPECT_EQ(result.progress.lower_bound, 2);
}

TEST(Engine, ACutReachesThePricerAndClosesTheRoot) {
    bool has_seen_cut = false;
    Model model = triangle_with(
        [&](const PricingProblem& problem) {
            for (const auto& [cut, dual] : problem.cuts)
                has_seen_cut = has_seen_cut || (std::any_cast<int>(cut->description) == 7 && dual < 0);
        },
        {});
    // At most one column can cover two of the three rows.
    model.separators = {std::make_shared<FixedCut>(
        Cut{at_most(1), [](const Column& column) { return column.entries.size() > 1 ? 1 : 0; }, {}, 7})};
    const Result result = solve(model, {.check_plugins = true});
    EXPECT_TRUE(has_seen_cut);
    EXPECT_EQ(result.status, Status::optimal);
    EXPECT_NEAR(result.root_bound, 2, 1e-7);
}

TEST(Engine, AUsersRuleMayBranchOnARowOfItsOwn) {
    Model model = triangle()->model();
    int calls = 0;
    model.branching = {std::make_shared<RuleFrom>([&](const BranchingNode& node) {
        const auto has_two = [](const Column& column) { return column.entries.size() == 2 ? 1 : 0; };
        const Branching branching{{Cut{at_most(1), has_two}}, {Cut{at_least(2), has_two}}};
        EXPECT_EQ(node.estimate(branching[1]), unlimited);
        return std::vector<Branching>(++calls == 1 ? 1 : 0, branching);
    })};
    const Result result = solve(model, {.check_plugins = true});
    EXPECT_EQ(calls, 1);
    EXPECT_EQ(result.status, Status::optimal);
    EXPECT_EQ(result.progress.objective, 2);
}

TEST(Engine, MixesContinuousVariablesWithColumns) {
    // Columns give 2 for a cost of 3, and the variable gives 1 for a cost of 2.
    const auto toy = std::make_shared<Toy>();
    toy->skeleton = {{exactly(5.5)}, {{.least_cost = 3}}, {{2, {{0}}, {0, 10}, false}}};
    toy->columns = {{3, {{0, 2}}}};
    const Result result = solve(toy->model());
    EXPECT_EQ(result.status, Status::optimal);
    EXPECT_NEAR(result.progress.objective, 9, 1e-9);
    EXPECT_THAT(result.solution.value().variables, testing::ElementsAre(DoubleNear(1.5, 1e-9)));
}

TEST(Engine, SolvesListedColumnsWithoutAPricer) {
    Model model = triangle()->skeleton;
    model.columns = triangle()->columns;
    EXPECT_EQ(solve(model).status, Status::optimal);
    model.columns.resize(3);
    EXPECT_EQ(solve(model).status, Status::infeasible);
    EXPECT_EQ(solve({}).status, Status::optimal);
}

Result solve_listed(Model skeleton, std::vector<Column> columns) {
    const auto toy = std::make_shared<Toy>();
    toy->skeleton = std::move(skeleton);
    toy->columns = std::move(columns);
    return solve(toy->model(), {.work_limit = 2000});
}

TEST(Engine, RoundsNoBoundUpOnTheNoiseOfTermsThatCancel) {
    for (double a = 90; a < 130; ++a) {
        const Result result = solve_listed(
            {.rows = {at_least(1), exactly(0), exactly(0)},
             .subproblems = {{.least_cost = 1}},
             .integral_costs = true},
            {{1, {{0}, {1, a}, {2, 97}}}, {1, {{1, 208}, {2, 192}}}, {1, {{1, -208 - a}, {2, -289}}}});
        EXPECT_EQ(result.objective, 3) << a;
        EXPECT_EQ(result.lower_bound, 3) << a;
    }
}

TEST(Engine, BoundsAndSolutionsAgreeOnARowThatIsMissedWithinTheTolerance) {
    const Model model{.rows = {at_least(1)}, .subproblems = {{.least_cost = 1}}, .integral_costs = true};
    EXPECT_EQ(solve_listed(model, {{1, {{0, 0.3333333333}}}}).objective, 3);
}

TEST(Engine, BranchesOnAValueThatOnlySeemsWhole) {
    for (const double demand : {1, 1'000'001}) {
        const Result result = solve_listed({{at_least(demand)}, {{.least_cost = 1}}}, {{1, {{0, 1e6}}}});
        EXPECT_EQ(result.status, Status::optimal);
        EXPECT_EQ(result.objective, demand > 1 ? 2 : 1);
    }
}

TEST(Engine, EnoughUsesEndABranchingThatWouldGoOnForEver) {
    const Result result = solve_listed({{exactly(1)}, {{.enough_uses = 5}, {.least_cost = 1}}},
                                       {{0, {{0, 2}}}, {0, {{0, -2}}}, {1, {{0, 1}}, 1}});
    EXPECT_EQ(result.status, Status::optimal);
    EXPECT_EQ(result.objective, 1);
}

TEST(Engine, AnEmptyStartWithHugeDemandsIsNotInfeasible) {
    EXPECT_EQ(solve_listed({{at_least(6e10)}, {{.least_cost = 1}}}, {{1, {{0, 2}}}}).objective, 3e10);
}

TEST(Engine, ClaimsNothingThatAHeuristicPricerHasNotProven) {
    const auto modest = [](const PricingProblem& /*problem*/, Pricing& pricing) { pricing.exact = false; };
    Model model = triangle_with({}, modest);
    const Result result = solve(model);
    EXPECT_EQ(result.status, Status::feasible);
    EXPECT_EQ(result.stopped_by, StopReason::exhausted);
    EXPECT_EQ(result.progress.objective, 2);
    EXPECT_EQ(result.progress.lower_bound, 0);
    model.rows.push_back(exactly(1));
    EXPECT_EQ(solve(model).status, Status::unknown);
}

TEST(Engine, KeepsTheBoundOfANodeWhoseColumnsStayUnknown) {
    Model model = triangle_with({}, distrust);
    model.verifier = std::make_shared<VerifierFrom>([](const Column& column) {
        return Verification{column.entries.size() == 1 ? Verdict::feasible : Verdict::unknown};
    });
    model.columns = {{1, {{0}}}, {1, {{1}}}, {1, {{2}}}};
    const Result result = solve(model);
    EXPECT_EQ(result.stopped_by, StopReason::exhausted);
    EXPECT_EQ(result.progress.objective, 3);
    EXPECT_NEAR(result.progress.lower_bound, 2, 1e-7);
}

TEST(Engine, AsksADearPricerOnlyWhenTheCheapOneFindsNothing) {
    const auto toy = triangle();
    bool has_improved = false;
    int dear_calls = 0;
    Model model = toy->skeleton;
    model.subproblems[0].pricers = {
        std::make_shared<PricerFrom>([&](const PricingProblem& problem, Budget& budget) {
            const Pricing pricing = toy->price(problem, budget);
            has_improved = problem.reduced_cost(pricing.columns.at(0)) < -1e-6;
            return Pricing{pricing.columns};
        }),
        std::make_shared<PricerFrom>([&](const PricingProblem& problem, Budget& budget) {
            EXPECT_FALSE(has_improved);
            ++dear_calls;
            return toy->price(problem, budget);
        })};
    solve(model, {.node_limit = 1, .smoothing = false, .primal_heuristics = false});
    EXPECT_EQ(dear_calls, 1);
}

TEST(Engine, ReportsEachBetterSolutionBeginningWithTheUsers) {
    const auto toy = triangle();
    Model model = toy->model();
    model.start = {{{toy->columns[3], 1}, {toy->columns[4], 1}, {toy->columns[5], 1}}};
    std::vector<double> costs;
    solve(model, {.on_solution = [&](const Solution& solution, const Progress& progress) {
              costs.push_back(toy->checked_cost(solution));
              EXPECT_EQ(costs.back(), progress.objective);
          }});
    EXPECT_THAT(costs, testing::ElementsAre(3, 2));
}

TEST(Engine, TheDeadlineReachesIntoAPricer) {
    std::atomic<bool> interrupt = false;
    Model model = triangle()->skeleton;
    model.subproblems[0].pricers = {
        std::make_shared<PricerFrom>([&](const PricingProblem& /*problem*/, Budget& budget) {
            interrupt = true;
            while (!budget.exhausted()) { // spends nothing
            }
            return Pricing{};
        })};
    EXPECT_EQ(solve(model, {.time_limit = 0.01}).stopped_by, StopReason::time_limit);
    interrupt = false;
    const Result result = solve(model, {.interrupt = &interrupt});
    EXPECT_EQ(result.stopped_by, StopReason::interrupt);
    EXPECT_EQ(result.status, Status::unknown);
}

TEST(Engine, AnExceptionFromAnyPluginReachesTheCallerIntact) {
    struct Own {};
    const auto fail = [](const auto&...) { throw Own{}; };
    EXPECT_THROW(solve(triangle_with(fail, {})), Own);
    EXPECT_THROW(solve(triangle()->model(), {.on_solution = fail}), Own);
    Model model = triangle_with({}, distrust);
    model.verifier =
        std::make_shared<VerifierFrom>([](const Column& /*column*/) -> Verification { throw Own{}; });
    EXPECT_THROW(solve(model), Own);
    model = triangle()->model();
    model.separators = {
        std::make_shared<FixedCut>(Cut{at_most(1), [](const Column& /*column*/) -> double { throw Own{}; }})};
    EXPECT_THROW(solve(model), Own);
}

TEST(Engine, NamesWhatIsWrongWithAModel) {
    const std::vector<std::pair<const char*, std::function<void(Model&)>>> faults{
        {"empty interval",
         [](Model& model) {
             model.rows[0] = {2, 1};
         }},
        {"positive least_cost", [](Model& model) { model.subproblems[0].least_cost = 0; }},
        {"less than its subproblem's least_cost", [](Model& model) { model.subproblems[0].least_cost = 2; }},
        {"names a row",
         [](Model& model) {
             model.columns = {{1, {{3}}}};
         }},
        {"empty interval",
         [](Model& model) {
             model.variables = {{.values = {1, 0}}};
         }},
        {"start solution", [](Model& model) { model.start = Solution{}; }},
        {"no verifier", [](Model& model) { model = triangle_with({}, distrust); }},
        {"integral_costs", [](Model& model) {
             model.integral_costs = true;
             model.columns = {{1.5}};
         }}};
    for (const auto& [message, spoil] : faults) {
        Model model = triangle()->model();
        spoil(model);
        EXPECT_THAT([&] { solve(model); },
                    testing::ThrowsMessage<std::invalid_argument>(testing::HasSubstr(message)));
    }
}

auto throws_for(const char* cause) {
    return testing::ThrowsMessage<std::invalid_argument>(testing::HasSubstr(cause));
}

TEST(Engine, RefusesACostAtWhichClpWouldAbort) {
    for (const double cost : {1e25, 1e300}) {
        Model listed = triangle()->model();
        listed.columns = {{cost, {{0}}}};
        EXPECT_THAT([&] { solve(listed); }, throws_for("a cost must be finite and below 1e+25"));

        const auto toy = triangle();
        for (Column& column : toy->columns)
            column.cost = cost;
        EXPECT_THAT([&] { solve(toy->model()); }, throws_for("a cost must be"));

        Model with_variable = triangle()->model();
        with_variable.variables = {{-cost, {{0}}}};
        EXPECT_THAT([&] { solve(with_variable); }, throws_for("a cost must be"));
    }
}

TEST(Engine, TakesAHugeCostBelowThatAndAHugeEndThatOnlyPermits) {
    Model model = triangle()->model();
    model.columns = triangle()->columns;
    model.columns.push_back({9e24, {{0}, {1}, {2}}});
    model.rows[0].upper = 1e300;
    const Result result = solve(model);
    EXPECT_EQ(result.status, Status::optimal);
    EXPECT_EQ(result.objective, 2);
}

TEST(Engine, RefusesOtherNumbersThatItCannotSolveWith) {
    Model model = triangle()->model();
    model.columns = {{1, {{0, 1e21}}}};
    EXPECT_THAT([&] { solve(model); }, throws_for("a coefficient must be finite and at most 1e+20"));

    model = triangle()->model();
    model.rows[0] = at_least(1e21);
    EXPECT_THAT([&] { solve(model); }, throws_for("an end of a row"));

    model = triangle()->model();
    model.separators = {
        std::make_shared<FixedCut>(Cut{at_most(1), [](const Column& /*column*/) { return 1e21; }})};
    EXPECT_THAT([&] { solve(model); }, throws_for("a cut's coefficient"));

    model = {.rows = {at_least(1e19)}, .subproblems = {{.least_cost = 1}}};
    model.columns = {{1, {{0}}}};
    EXPECT_THAT([&] { solve(model); }, throws_for("cannot be counted"));
}

TEST(RowGroups, MergesPairsThatAreTogetherAndLiftsTheConflicts) {
    const std::vector<double> duals(4);
    const std::vector<Pair> pairs{{0, 2, true}, {2, 3, true}, {3, 1, false}};
    const RowGroups groups({.duals = duals, .pairs = pairs});
    EXPECT_EQ(groups.rows, (std::vector<std::vector<std::size_t>>{{0, 2, 3}, {1}}));
    EXPECT_THAT(groups.conflicts, testing::ElementsAre(testing::Pair(0, 1)));
}

TEST(Solve, AKnownBoundProvesASolutionThatMeetsIt) {
    struct Idle final : Pricer {
        Pricing price(const PricingProblem& /*problem*/, Budget& /*budget*/) override { return {}; }
    };
    Model model{.rows = {at_least(5)},
                .subproblems = {{.pricers = {std::make_shared<Idle>()}, .least_cost = 1}},
                .columns = {{1, {{0, 2}}}},
                .integral_costs = true};
    EXPECT_EQ(solve(model).status, Status::feasible);
    model.known_bound = 2.5;
    EXPECT_EQ(solve(model).status, Status::optimal);
}

struct Covering : Pricer {
    Pricing price(const PricingProblem& /*problem*/, Budget& /*budget*/) override {
        return {.columns = {{1, {{0, 1}}}}};
    }
};

TEST(Solve, NeverTakesASubproblemAsCompleteWhileAHeuristicAddsToIt) {
    Model model{.rows = {at_least(1)},
                .subproblems = {{.least_cost = 1}},
                .heuristics = {std::make_shared<Covering>()}};
    EXPECT_THROW(solve(model), std::invalid_argument);
    model.subproblems.push_back({.pricers = {std::make_shared<Covering>()}, .least_cost = 1});
    EXPECT_THROW(solve(model), PluginError);
}

/// The example in docs/engine.md.
struct ArcRule : BranchingRule {
    struct Arc {
        int from;
        int to;
    };

    static double times_used(const std::vector<double>& route, double from, double to) {
        return route == std::vector{from, to} ? 1 : 0;
    }

    std::vector<Branching> propose(const BranchingNode& /*node*/) override {
        ++calls;
        const bap::Child without_arc{
            bap::Cut{.sum = bap::at_most(0),
                     .coefficient = [](const bap::Column& route) { return times_used(route.data, 3, 5); },
                     .description = Arc{3, 5}}};
        Cut with_arc = std::get<Cut>(without_arc.front());
        with_arc.sum = at_least(1);
        return {{without_arc, {with_arc}}};
    }

    int calls = 0;
};

TEST(Solve, BranchesOnACutThatIsComputedFromTheData) {
    const auto rule = std::make_shared<ArcRule>();
    const Result result = solve({.rows = {exactly(1)},
                                 .subproblems = {{.least_cost = 1}},
                                 .columns = {{1, {{0, 2}}, 0, {3, 5}}, {3, {{0, 1}}, 0, {3, 4}}},
                                 .branching = {rule}},
                                {.work_limit = 1000});
    EXPECT_EQ(rule->calls, 1);
    EXPECT_EQ(result.status, Status::optimal);
    EXPECT_EQ(result.objective, 3);
}

} // namespace
} // namespace bap
