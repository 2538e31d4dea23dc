#include "plugins.hpp"
#include "process.hpp"
#include "property.hpp"

#include <ClpSimplex.hpp>
#include <gmock/gmock.h>

#include <sstream>

namespace bap {
namespace {

TEST(Report, ClpReadsTheMasterAndFindsTheRootsValue) {
    ScratchFolder folder;
    rc::detail::checkGTest([&] {
        const auto toy = Toy::random(Toy::Kind::general, false, draw_seed());
        Model model = toy->model();
        model.maximise = draw(0, 1) == 0 && model.subproblems[0].uses.upper < unlimited;
        model.variables.push_back({model.maximise ? -50.0 : 50.0, {{0}}, at_least(0)});
        model.variables.push_back({0, {{0, -1}}, draw(0, 5) == 0 ? Interval{} : at_most(0)});
        const Result result = solve(model, {.work_limit = 1e3,
                                            .node_limit = 1,
                                            .early_termination = false,
                                            .primal_heuristics = false,
                                            .keep_columns = true});
        if (!result.root || result.columns.empty())
            return;
        std::ostringstream text;
        write_mps(text, model, result.columns);
        ClpSimplex lp;
        lp.setLogLevel(0);
        RC_ASSERT(lp.readMps(folder.write("master.mps", text.str()).c_str()) == 0);
        const int last = lp.numberColumns() - 1;
        RC_ASSERT(last + 1 == std::ssize(model.variables) + std::ssize(result.columns));
        RC_ASSERT(lp.isInteger(last));
        lp.primal();
        RC_ASSERT(lp.isProvenOptimal());
        RC_ASSERT(std::abs((model.maximise ? -1 : 1) * lp.objectiveValue() - result.root.value().objective) <
                  1e-6);
    });
}

TEST(Report, TheLogMarksSolutionsAndEndsWithTheProof) {
    std::ostringstream out;
    solve(triangle()->model(), {.on_progress = log_to(out, unlimited)});
    EXPECT_THAT(out.str(), testing::StartsWith("  seconds"));
    EXPECT_THAT(out.str(), testing::HasSubstr("\n*"));
    EXPECT_THAT(out.str(), testing::ContainsRegex(" 2 +2 +0\\.00 +[0-9]+ +[0-9]+\n$"));
}

TEST(Report, EventsFollowTheTreesRoundsAndNodes) {
    std::size_t rounds = 0;
    std::vector<Event> nodes;
    const auto note = [&](const Event& event, const Progress& progress) {
        if (event.kind == Event::Kind::node) {
            nodes.push_back(event);
            return;
        }
        EXPECT_EQ(++rounds, progress.pricing_rounds);
        EXPECT_LE(event.bound, event.lp_value + 1e-9);
        EXPECT_LE(progress.master_seconds + progress.pricing_seconds, progress.seconds);
    };
    const Result result = solve(triangle()->model(), {.primal_heuristics = false, .on_event = note});
    EXPECT_EQ(rounds, result.progress.pricing_rounds);
    EXPECT_GT(result.progress.pricing_seconds, 0);
    ASSERT_EQ(nodes.size(), result.progress.nodes);
    ASSERT_GT(nodes.size(), 1U);
    EXPECT_NEAR(nodes[0].lp_value, 1.5, 1e-9);
    EXPECT_NEAR(nodes[0].bound, 1.5, 1e-6);
    EXPECT_EQ(nodes[0].depth, 0U);
    EXPECT_EQ(nodes[1].depth, 1U);
}

TEST(Report, AGapLimitEndsTheRunOnceItIsReached) {
    const auto toy = triangle();
    Model model = toy->model();
    model.start = {{{toy->columns[3], 1}, {toy->columns[4], 1}, {toy->columns[5], 1}}};
    const Result early = solve(model, {.primal_heuristics = false, .gap_limit = 0.51});
    EXPECT_EQ(early.stopped_by, StopReason::gap);
    EXPECT_EQ(early.objective, 3);
    EXPECT_NEAR(relative_gap(early.progress), 0.5, 0.01);
    EXPECT_EQ(solve(model, {.gap_limit = 0.1}).stopped_by, StopReason::proof);
    EXPECT_THROW(solve(model, {.gap_limit = -1}), std::invalid_argument);
}

} // namespace
} // namespace bap
