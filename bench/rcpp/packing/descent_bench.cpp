#include "rcpp/fixtures.hpp"
#include "rcpp/packing/descent.hpp"
#include "rcpp/packing/search.hpp"
#include "rcpp/packing/verification_nlp.hpp"
#include "rcpp/support/workers.hpp"

namespace rcpp::bench {
namespace {

void descent(benchmark::State& state) {
    constexpr double target = 1e-10;
    Random random(1);
    Budget budget(bap::unlimited);
    double successes = 0;
    while (state.KeepRunning()) {
        Heap heap(state.range(0), 0.76, random.split());
        successes += descend(heap.square, heap.circles, {.target = target}, budget) <= target ? 1 : 0;
    }
    state.counters["success"] = per_call(successes);
    state.counters["work"] = per_second(budget.spent());
}
BENCHMARK(descent)->RangeMultiplier(4)->Range(16, 1024)->Unit(benchmark::kMicrosecond);

/// 32 searches for a dense packing, of 5 units of work each. The arguments are the circles and the
/// threads.
void search(benchmark::State& state) {
    constexpr std::size_t tasks = 32;
    const Workers workers(static_cast<std::size_t>(state.range(1)));
    Budget budget(bap::unlimited);
    std::vector<double> successes(tasks);
    for (std::uint64_t seed = 0; state.KeepRunning(); seed += tasks) {
        workers.run(tasks, 5, budget, [&](std::size_t task, Budget& own) {
            const Heap heap(state.range(0), 0.785, Random(seed + task));
            successes[task] +=
                BasinHopping({heap.square, 1e-8}, heap.circles, Random(seed + task)).run(own) ? 1 : 0;
        });
    }
    const double packings = std::accumulate(successes.begin(), successes.end(), 0.0);
    state.counters["success"] = per_call(packings / tasks);
    state.counters["packings"] = per_second(packings);
    state.counters["work"] = per_second(budget.spent());
}
BENCHMARK(search)
    ->ArgsProduct({{16, 32, 64}, {1, 2}})
    ->ArgNames({"", "threads"})
    ->UseRealTime()
    ->Unit(benchmark::kMillisecond);

/// Mends a square grid that fits exactly and has been disturbed. The argument is its side, in circles.
void verification_nlp(benchmark::State& state) {
    const auto side = static_cast<int>(state.range(0));
    const Rectangle square(2 * side, 2 * side);
    Random random(1);
    Budget budget(bap::unlimited);
    double successes = 0;
    while (state.KeepRunning()) {
        std::vector<Circle> circles;
        for (int x = 1; x < 2 * side; x += 2)
            for (int y = 1; y < 2 * side; y += 2)
                circles.push_back({{x + random.uniform(-1e-3, 1e-3), y + random.uniform(-1e-3, 1e-3)}, 1});
        solve_verification_nlp(square, circles, budget);
        successes += is_packing(square, circles, 1e-9 * side) ? 1 : 0;
    }
    state.counters["success"] = per_call(successes);
}
BENCHMARK(verification_nlp)->Arg(3)->Arg(6)->Arg(12)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace rcpp::bench
