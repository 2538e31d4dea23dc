#include "assignment/model.hpp"
#include "input_files.hpp"

#include <ClpSimplex.hpp>
#include <bap/bap.hpp>
#include <benchmark/benchmark.h>

#include <chrono>
#include <cmath>
#include <numeric>
#include <random>

namespace assignment {
namespace {

void add_to(ClpSimplex& lp, const bap::Column& column) {
    std::vector<int> rows;
    rows.reserve(column.entries.size());
    for (const bap::Entry& entry : column.entries)
        rows.push_back(static_cast<int>(entry.row));
    const std::vector<double> ones(rows.size(), 1);
    lp.addColumn(static_cast<int>(rows.size()), rows.data(), ones.data(), 0, COIN_DBL_MAX, column.cost);
}

/// Column generation as first taught: dear slack variables, Clp's defaults, and each agent's best column in a
/// round.
double textbook_root(const bap::Model& model) {
    constexpr double dear = 1e4;
    const std::size_t jobs = model.rows.size();
    ClpSimplex lp;
    lp.setLogLevel(0);
    for (std::size_t row = 0; row < jobs + model.subproblems.size(); ++row)
        lp.addRow(0, nullptr, nullptr, row < jobs ? 1 : -COIN_DBL_MAX, 1);
    for (std::size_t job = 0; job < jobs; ++job)
        add_to(lp, {dear, {{job}}});
    const std::vector<bap::Range> ranges(jobs);
    bap::Budget budget(bap::unlimited);
    for (int before = 0; before < lp.numberColumns();) {
        before = lp.numberColumns();
        lp.primal();
        const std::vector<double> duals(lp.dualRowSolution(), lp.dualRowSolution() + lp.numberRows());
        for (std::size_t agent = 0; agent < model.subproblems.size(); ++agent) {
            const bap::PricingProblem problem{.subproblem = agent,
                                              .duals = std::span(duals).first(jobs),
                                              .ranges = ranges,
                                              .bonus = duals[jobs + agent]};
            bap::Column column = model.subproblems[agent].pricers[0]->price(problem, budget).columns.at(0);
            if (problem.reduced_cost(column) < -1e-6) {
                column.entries.push_back({jobs + agent});
                add_to(lp, column);
            }
        }
    }
    return lp.objectiveValue();
}

/// Solves the root's LP to its end in both ways.
void root(benchmark::State& state, const std::vector<Agent>& agents) {
    const bap::Model model = make_model(agents);
    while (state.KeepRunning()) {
        const auto start = std::chrono::steady_clock::now();
        const double value = textbook_root(model);
        const std::chrono::duration<double> textbook = std::chrono::steady_clock::now() - start;
        const bap::Result result =
            bap::solve(model, {.node_limit = 1, .early_termination = false, .primal_heuristics = false});
        if (std::abs(result.root_bound - value) > 1e-5 * value)
            state.SkipWithError("the two values differ");
        state.counters = {{"textbook", textbook.count()},
                          {"engine", result.progress.seconds},
                          {"speed-up", textbook.count() / result.progress.seconds}};
    }
}

/// Martello and Toth's type C.
std::vector<Agent> generated_agents(int count, int jobs) {
    std::mt19937 random(1);
    std::vector<Agent> agents(count);
    for (Agent& agent : agents) {
        for (int job = 0; job < jobs; ++job) {
            agent.costs.push_back(std::uniform_int_distribution(10, 50)(random));
            agent.needs.push_back(std::uniform_int_distribution(5, 25)(random));
        }
        agent.capacity = 4 * std::accumulate(agent.needs.begin(), agent.needs.end(), 0) / (5 * count);
    }
    return agents;
}
BENCHMARK_CAPTURE(root, 10_by_100, generated_agents(10, 100))->Unit(benchmark::kMillisecond);

[[maybe_unused]] const bool has_agents_files =
    register_files("ASSIGNMENT_DIR", "root", [](benchmark::State& state, example::Reader& reader) {
        root(state, read_agents(reader));
    });

} // namespace
} // namespace assignment
