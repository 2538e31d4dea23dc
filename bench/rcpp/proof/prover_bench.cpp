#include "rcpp/fixtures.hpp"
#include "rcpp/geometry/disc.hpp"
#include "rcpp/proof/counting.hpp"
#include "rcpp/proof/prover.hpp"

#include <array>

namespace rcpp::bench {
namespace {

/// Refutes unit circles in a region of about 99% of the size they need. The argument is the threads.
void prover(benchmark::State& state, const Region& region, int circles) {
    const Workers workers(static_cast<std::size_t>(state.range(0)));
    double nodes = 0;
    while (state.KeepRunning()) {
        Budget budget(10'000);
        Prover proof(region, Pattern(std::array{circles}), std::array{1.0}, 1e-8);
        if (proof.run(workers, budget) != Prover::State::refuted)
            state.SkipWithError("not refuted");
        nodes += static_cast<double>(proof.nodes());
    }
    state.counters["tree"] = per_call(nodes);
    state.counters["nodes"] = per_second(nodes);
}

constexpr auto on_one_and_two_threads = [](auto* benchmark) {
    benchmark->ArgName("threads")->Arg(1)->Arg(2)->UseRealTime()->Unit(benchmark::kMillisecond);
};
BENCHMARK_CAPTURE(prover, square_10, Rectangle(6.68, 6.68), 10)->Apply(on_one_and_two_threads);
BENCHMARK_CAPTURE(prover, square_14, Rectangle(7.65, 7.65), 14)->Apply(on_one_and_two_threads);
BENCHMARK_CAPTURE(prover, square_19, Rectangle(8.818, 8.818), 19)->Apply(on_one_and_two_threads);
BENCHMARK_CAPTURE(prover, disc_9, Disc(3.577), 9)->Apply(on_one_and_two_threads);
BENCHMARK_CAPTURE(prover, disc_15, Disc(4.476), 15)->Apply(on_one_and_two_threads);

/// The argument is the number of sizes.
void counting(benchmark::State& state) {
    std::vector<double> radii;
    const Instance instance = ladder(state.range(0));
    for (const RingType& type : instance.types)
        radii.push_back(type.outer_radius);
    double rules = 0;
    while (state.KeepRunning())
        rules += static_cast<double>(counting_rules(Rectangle(10, 10), radii, 1e-8).size());
    state.counters["rules"] = per_second(rules);
}
BENCHMARK(counting)->RangeMultiplier(4)->Range(2, 128)->Unit(benchmark::kMicrosecond);

} // namespace
} // namespace rcpp::bench
