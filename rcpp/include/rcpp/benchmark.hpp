#pragma once

#include "rcpp/replay.hpp"

#include <benchmark/benchmark.h>

// Only a program that includes this needs Google Benchmark, and links to it.

namespace rcpp {

/// Registers a benchmark for each plug-in, named like "pricer/circle_exchange", that replays each problem of
/// its kind for at most so long. Its time and its counter `value` are the sum of the seconds and the mean of
/// the values.
inline void register_benchmarks(const std::vector<RecordedProblem>& problems, const Plugins& plugins,
                                double seconds_per_problem = 0.02) {
    const auto add = [&](const std::string& kind, const auto& plugin) {
        std::vector<RecordedProblem> own = problems;
        std::erase_if(own,
                      [&](const RecordedProblem& each) { return each.prices.empty() == (kind == "pricer"); });
        if (own.empty())
            return;
        const auto run = [own, plugin, seconds_per_problem](benchmark::State& state) {
            while (state.KeepRunning()) {
                Replay sum;
                for (const RecordedProblem& problem : own) {
                    bap::Budget budget(bap::unlimited, bap::Deadline(seconds_per_problem));
                    const Replay one = replay(problem, *plugin, budget);
                    sum = {sum.value + one.value, sum.seconds + one.seconds};
                }
                state.SetIterationTime(sum.seconds);
                state.counters["value"] = sum.value / static_cast<double>(own.size());
                state.counters["problems"] = static_cast<double>(own.size());
            }
        };
        const std::string name = kind + "/" + plugin->name();
        benchmark::RegisterBenchmark(name.c_str(), run)
            ->Iterations(1)
            ->UseManualTime()
            ->Unit(benchmark::kMillisecond);
    };
    for (const auto& pricer : plugins.pricers)
        add("pricer", pricer);
    for (const auto& packer : plugins.packers)
        add("packer", packer);
    for (const auto& refuter : plugins.refuters)
        add("refuter", refuter);
}

} // namespace rcpp
