#include "master.hpp"

#include <benchmark/benchmark.h>

#include <random>

namespace bap {
namespace {

/// Adds ten random covering columns and solves again, a hundred times over. The arguments are the rows,
/// the entries of a column, and whether Clp solves it, which it does for a hereditary model.
void master_resolve(benchmark::State& state) {
    constexpr int solves = 100;
    const auto rows = static_cast<std::size_t>(state.range(0));
    const Model model{.rows = std::vector(rows, at_least(10)),
                      .subproblems = {{.least_cost = 1}},
                      .hereditary = state.range(2) != 0};
    while (state.KeepRunning()) {
        std::mt19937_64 random(1);
        ColumnPool pool(model);
        for (std::size_t row = 0; row < rows; ++row)
            pool.add({1, {{row}}}, ColumnStatus::verified);
        Master master(model, pool, Restriction(model, pool), MasterKind::safe, false);
        Budget budget(unlimited);
        for (int solve = 0; solve < solves; ++solve) {
            for (int added = 0; added < 10; ++added) {
                Column column{std::uniform_real_distribution<>(1, 1.2)(random)};
                while (std::ssize(column.entries) < state.range(1))
                    column.entries.push_back({random() % rows});
                pool.add(column, ColumnStatus::verified);
            }
            if (!master.solve(budget))
                state.SkipWithError("not solved");
        }
    }
    state.counters["solves"] = {static_cast<double>(solves * state.iterations()),
                                benchmark::Counter::kIsRate};
}
BENCHMARK(master_resolve)
    ->ArgsProduct({{32, 128, 290}, {3, 10}, {0, 1}})
    ->ArgNames({"rows", "entries", "clp"})
    ->Unit(benchmark::kMillisecond);

} // namespace
} // namespace bap
