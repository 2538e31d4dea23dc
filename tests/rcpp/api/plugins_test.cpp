#include "../solving.hpp"
#include "rcpp/files.hpp"
#include "rcpp/geometry/packing.hpp"
#include "rcpp/load.hpp"
#include "rcpp/replay.hpp"
#include "rcpp/ship.hpp"
#include "scratch_folder.hpp"

#include <gmock/gmock.h>

namespace rcpp {
namespace {

using testing::HasSubstr;

struct PackerFrom final : Packer {
    using Function = std::function<std::vector<Circle>(const PackingProblem&, bap::Budget&)>;
    explicit PackerFrom(Function given) : function(std::move(given)) {}
    [[nodiscard]] std::string name() const override { return "mine"; }
    [[nodiscard]] std::vector<Circle> pack(const PackingProblem& problem,
                                           bap::Budget& budget) const override {
        ++calls;
        return function(problem, budget);
    }
    Function function;
    mutable std::atomic<int> calls = 0;
};

struct PatternPricerFrom final : PatternPricer {
    using Function = std::function<std::vector<PatternCounts>(const PatternProblem&, bap::Budget&)>;
    explicit PatternPricerFrom(Function given) : function(std::move(given)) {}
    [[nodiscard]] std::string name() const override { return "mine"; }
    [[nodiscard]] std::vector<PatternCounts> price(const PatternProblem& problem,
                                                   bap::Budget& budget) const override {
        ++calls;
        return function(problem, budget);
    }
    Function function;
    mutable int calls = 0;
};

/// Says that no region takes more than so many circles, by a rule or case by case.
struct AtMost final : Refuter {
    AtMost(std::size_t given, bool as_rule) : most(given), is_rule(as_rule) {}
    [[nodiscard]] std::string name() const override { return "at \"most\""; }
    [[nodiscard]] std::vector<CountingRule> rules(const Region& /*region*/,
                                                  std::span<const double> radii) const override {
        return std::vector(is_rule ? 1 : 0,
                           CountingRule{std::vector(radii.size(), 1.0), static_cast<double>(most)});
    }
    [[nodiscard]] bool refutes(const PackingProblem& problem, bap::Budget& /*budget*/) const override {
        return !is_rule && problem.radii.size() > most;
    }
    std::size_t most;
    bool is_rule;
};

/// Ours behind another type, so that the solver knows nothing of it but the interface.
struct Disguised final : Refuter {
    [[nodiscard]] std::string name() const override { return "disguised"; }
    [[nodiscard]] std::vector<CountingRule> rules(const Region& region,
                                                  std::span<const double> radii) const override {
        return counting_and_pruning()->rules(region, radii);
    }
    [[nodiscard]] bool refutes(const PackingProblem& problem, bap::Budget& budget) const override {
        return counting_and_pruning()->refutes(problem, budget);
    }
};

/// Ten unit circles need a square of 6.7475, and no lattice or greedy finds them. Eleven need 7.02.
Instance tens() {
    return {"", {rectangle(6.75, 6.75)}, {{100, 0, 1}}};
}

Instance mixed_rings() {
    return {"", {rectangle(10, 8)}, {{20, 1.1, 1.7}, {135, 0.7, 1.1}, {260, 0.3, 0.75}}};
}

Options with(Plugins plugins, double work = 600) {
    return {.search = {.work_limit = work}, .threads = 1, .plugins = std::move(plugins)};
}

std::vector<Circle> all_at_one_place(const PackingProblem& problem, bap::Budget& /*budget*/) {
    std::vector<Circle> circles;
    for (const double radius : problem.radii)
        circles.push_back({problem.region.deepest_point(), radius});
    return circles;
}

TEST(Plugins, APackerCanReplaceOurs) {
    EXPECT_GT(solve(tens(), with({.packers = {}, .refuters = {}}, 100)).plan.containers_used(), 10);
    const auto mine = std::make_shared<PackerFrom>([](const PackingProblem& problem, bap::Budget& budget) {
        return basin_hopping()->pack(problem, budget);
    });
    EXPECT_EQ(solve(tens(), with({.packers = {mine}, .refuters = {}})).plan.containers_used(), 10);
    EXPECT_EQ(find_fault(*mine), std::nullopt);
}

TEST(Plugins, AWrongPackerCannotSpoilAPlan) {
    const auto spoiled = [](const std::function<void(std::vector<Circle>&)>& spoil) {
        return [spoil](const PackingProblem& problem, bap::Budget& budget) {
            std::vector<Circle> circles = basin_hopping()->pack(problem, budget);
            circles = circles.empty() ? all_at_one_place(problem, budget) : circles;
            spoil(circles);
            return circles;
        };
    };
    for (const PackerFrom::Function& wrong : std::vector<PackerFrom::Function>{
             all_at_one_place, spoiled([](auto& circles) { circles[0].centre.x = std::nan(""); }),
             spoiled([](auto& circles) { circles[0].radius = std::nan(""); }),
             spoiled([](auto& circles) { circles.resize(1); }),
             spoiled([](auto& circles) { circles[0].centre.y += 1e6; }),
             spoiled([](auto& circles) { circles[0].radius /= 2; })}) {
        const auto packer = std::make_shared<PackerFrom>(wrong);
        const Plan plan = solve(tens(), with({.packers = {packer, basin_hopping()}})).plan;
        EXPECT_GT(packer->calls, 0);
        EXPECT_EQ(find_fault(plan, tens()), std::nullopt);
        EXPECT_EQ(plan.containers_used(), 10);
        EXPECT_EQ(plan.lower_bound, 10);
        EXPECT_NE(find_fault(*packer), std::nullopt);
    }
}

TEST(Plugins, APricersProposalsArePackedOrDropped) {
    const auto greedy = std::make_shared<PatternPricerFrom>([](const PatternProblem& problem, bap::Budget&) {
        EXPECT_FALSE(problem.oracle.add({{{-9, -9}, problem.oracle.radii()[0]}}));
        return std::vector{PatternCounts(problem.most.size(), 1'000'000),
                           PatternCounts(problem.most.size(), 2)};
    });
    EXPECT_EQ(find_fault(solve(mixed_rings(), with({.pricers = {greedy}}, 200)).plan, mixed_rings()),
              std::nullopt);
    EXPECT_GT(greedy->calls, 0);
    EXPECT_EQ(find_fault(*greedy), std::nullopt);

    const auto malformed = std::make_shared<PatternPricerFrom>(
        [](const PatternProblem&, bap::Budget&) { return std::vector<PatternCounts>{{-1}}; });
    EXPECT_THAT([&] { (void)solve(mixed_rings(), with({.pricers = {malformed}})); },
                testing::ThrowsMessage<bap::PluginError>(HasSubstr("pricer mine")));
    EXPECT_THAT(find_fault(*malformed).value_or(""), HasSubstr("negative"));
}

TEST(Plugins, LoadAndShipUseThemToo) {
    const auto mine =
        std::make_shared<PatternPricerFrom>([](const PatternProblem& problem, bap::Budget& budget) {
            return circle_exchange()->price(problem, budget);
        });
    EXPECT_EQ(load(tens(), LoadValue::count, with({.pricers = {mine}})).load.value, 10);
    EXPECT_GT(std::exchange(mine->calls, 0), 0);
    Instance order{"", {rectangle(675, 675)}, {{.demand = 100, .outer_radius = 100, .length = 6000}}};
    order.containers[0].length = 6000;
    EXPECT_EQ(ship(order, with({.pricers = {mine}})).plan.lower_bound, 10);
    EXPECT_GT(mine->calls, 0);
}

TEST(Plugins, ATrueRefuterCanReplaceOursAndIsConfirmedWithoutBeingTrusted) {
    EXPECT_LT(solve(tens(), with({.refuters = {}}, 100)).plan.lower_bound, 10);
    const Plan plan = solve(tens(), with({.refuters = {std::make_shared<Disguised>()}})).plan;
    EXPECT_EQ(plan.lower_bound, 10);
    EXPECT_THAT(plan.certificate.value().refuters, testing::ElementsAre("disguised"));
    EXPECT_EQ(confirm_bound(plan, tens()).outcome, BoundCheck::Outcome::confirmed);
    EXPECT_EQ(find_fault(Disguised()), std::nullopt);
}

TEST(Plugins, AWrongRefuterCannotGetABoundConfirmed) {
    for (const bool is_rule : {false, true}) {
        const auto wrong = std::make_shared<AtMost>(9, is_rule);
        const Options options = with({.packers = {}, .refuters = {wrong}});
        const Result result = solve(tens(), options);
        ASSERT_EQ(result.plan.lower_bound, 12);
        const ScratchFolder folder;
        write_plan(folder.path("plan.json"), result, tens());
        const BoundCheck check =
            confirm_bound(read_plan(folder.path("plan.json"), tens()), tens(), with(options.plugins, 20'000));
        EXPECT_EQ(check.outcome, BoundCheck::Outcome::rejected);
        EXPECT_THAT(check.fault, HasSubstr("the refuter at \"most\""));
        EXPECT_THAT(find_fault(*wrong).value_or(""), HasSubstr("refutes circles that fit"));
    }
}

TEST(Plugins, AWrongRefuterThatMeetsAPackingIsNamed) {
    for (const bool is_rule : {false, true})
        EXPECT_THAT([&] { (void)solve(tens(), with({.refuters = {std::make_shared<AtMost>(3, is_rule)}})); },
                    testing::ThrowsMessage<bap::PluginError>(HasSubstr("refuter at \"most\"")));
}

TEST(Plugins, EveryVerdictOfAWrongRefuterNamesIt) {
    const Plugins wrong{.packers = {}, .refuters = {std::make_shared<AtMost>(9, true)}};
    Instance scarce = tens();
    scarce.containers[0].available = 11;
    EXPECT_THAT([&] { (void)solve(scarce, with(wrong)); },
                testing::ThrowsMessage<NoPlan>(HasSubstr("refuter at")));

    Options going_on = with(wrong);
    going_on.method = Method::grasp;
    going_on.start = solve(tens(), with({})).plan;
    going_on.start->lower_bound = 0;
    EXPECT_THAT([&] { (void)solve(tens(), going_on); },
                testing::ThrowsMessage<bap::PluginError>(HasSubstr("refuter at")));

    bap::Budget budget(2000);
    const std::vector<Circle> ten = make_oracle(scarce.containers[0].shape, {1})->ask({10}, budget).packing;
    const auto misled = make_oracle(scarce.containers[0].shape, {1}, wrong);
    ASSERT_EQ(misled->ask({10}, budget).verdict, Verdict::does_not_fit);
    EXPECT_THAT([&] { misled->add(ten); }, testing::ThrowsMessage<bap::PluginError>(HasSubstr("refuter at")));
}

TEST(Plugins, RefutersAreAskedAboutPatternsThatAreTooLargeForOurProver) {
    // A row of 100 fills the strip.
    for (const auto& refuter : std::vector<std::shared_ptr<const Refuter>>{
             counting_and_pruning(), std::make_shared<AtMost>(100, false)}) {
        bap::Budget budget(300);
        EXPECT_THAT(
            make_oracle(rectangle(200, 2).shape, {1}, {.refuters = {refuter}})->ask({500}, budget).core,
            testing::ElementsAre(101));
    }
}

TEST(Plugins, APackerThatMiscountsItsWorkKeepsTheWorkLimit) {
    for (const double work : {-1.0, 0.0, 1e-12, std::nan("")}) {
        const auto packer = std::make_shared<PackerFrom>([&](const PackingProblem&, bap::Budget& budget) {
            budget.spend(work);
            return std::vector<Circle>();
        });
        EXPECT_EQ(solve(mixed_rings(), with({.packers = {packer}}, 30)).stopped_by,
                  bap::StopReason::work_limit);
    }
}

TEST(Plugins, TheOracleAnswersOnItsOwnInTheUsersCoordinates) {
    const SharedRegion shape =
        polygon({{100, 100}, {160, 100}, {160, 120}, {120, 120}, {120, 160}, {100, 160}}).shape;
    const auto oracle = make_oracle(shape, {40, 10, 1});
    bap::Budget budget(5000);
    const OracleAnswer five = oracle->ask({0, 5, 3}, budget);
    ASSERT_EQ(five.packing.size(), 8U);
    EXPECT_TRUE(is_packing(*shape, five.packing, shape->tolerance()));
    EXPECT_THAT(oracle->ask({0, 7, 2}, budget).core, testing::ElementsAre(0, 6, 0));
    EXPECT_THAT(oracle->ask({1, 1, 0}, budget).core, testing::ElementsAre(1, 0, 0));
    EXPECT_TRUE(make_oracle(shape, {10, 1})->add(five.packing));
    EXPECT_FALSE(make_oracle(shape, {10, 2})->add(five.packing));
    EXPECT_THROW((void)oracle->ask({1}, budget), std::invalid_argument);
    EXPECT_THROW((void)make_oracle(shape, {1, 2}), std::invalid_argument);

    bap::Budget none(0);
    EXPECT_EQ(make_oracle(tens().containers[0].shape, {1})->ask({10}, none).verdict, Verdict::unknown);
}

TEST(Replay, RecordedProblemsSurviveAFileAndLeaveTheRunAsItWas) {
    ProblemSample sample(8);
    const Result recorded = solve(mixed_rings(), with({.on_problem = sample.recorder()}, 200));
    const Result plain = solve(mixed_rings(), with({}, 200));
    EXPECT_EQ(recorded.plan.certificate, plain.plan.certificate);
    const ScratchFolder folder;
    write_problems(folder.path("problems.json"), sample.problems());
    const std::vector<RecordedProblem> read = read_problems(folder.path("problems.json"));
    const auto fields = [](const RecordedProblem& each) {
        return std::tuple(each.region->name(), each.radii, each.counts, each.prices, each.to_beat);
    };
    EXPECT_TRUE(std::ranges::equal(read, sample.problems(), {}, fields, fields));
    ASSERT_THAT(read.size(), testing::AllOf(testing::Gt(1U), testing::Le(16U)));
    EXPECT_FALSE(read.front().prices.empty());
    EXPECT_TRUE(read.back().prices.empty());
    EXPECT_THROW((void)read_problems(folder.write("plan.json", R"({"format": 1})")), InputError);
}

TEST(Replay, ValuesWhatEachPluginMakesOfAProblem) {
    const auto value = [](const RecordedProblem& problem, const auto& plugin) {
        bap::Budget budget(400);
        return replay(problem, plugin, budget).value;
    };
    const SharedRegion square = tens().containers[0].shape;
    EXPECT_EQ(value({square, {1}, {10}}, *basin_hopping()), 1);
    EXPECT_EQ(value({square, {1}, {10}}, PackerFrom(all_at_one_place)), 0);
    EXPECT_EQ(value({square, {1}, {10}}, *counting_and_pruning()), 0);
    EXPECT_EQ(value({square, {1}, {11}}, *counting_and_pruning()), 1);
    EXPECT_EQ(value({square, {1}, {99}, {2}, 16}, *circle_exchange()), 1.25);
    EXPECT_THROW(value({square, {1}, {10}}, *circle_exchange()), std::invalid_argument);
    EXPECT_THROW(value({square, {1}, {10}, {std::nan("")}, 1}, *circle_exchange()), std::invalid_argument);
    EXPECT_THROW(value({square, {1, 0.5}, {900'000, 900'000}}, *basin_hopping()), std::invalid_argument);
}

} // namespace
} // namespace rcpp
