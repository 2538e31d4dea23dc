#include "bap/solve.hpp"
#include "cutting_stock/model.hpp"
#include "input_files.hpp"

#include <benchmark/benchmark.h>

#include <map>
#include <random>

namespace {

using cutting_stock::Order;

/// Solves the root's LP to the end, without smoothing and with it, and compares the pricing rounds.
void smoothing(benchmark::State& state, const Order& order) {
    std::array<bap::Progress, 2> runs;
    while (state.KeepRunning())
        for (const bool smooths : {false, true})
            runs[smooths ? 1 : 0] = bap::solve(make_model(order), {.node_limit = 1,
                                                                   .smoothing = smooths,
                                                                   .early_termination = false,
                                                                   .primal_heuristics = false})
                                        .progress;
    const auto plain = static_cast<double>(runs[0].pricing_rounds);
    const auto smoothed = static_cast<double>(runs[1].pricing_rounds);
    state.counters = {{"plain", plain},
                      {"smoothed", smoothed},
                      {"saved", 1 - smoothed / plain},
                      {"speed-up", runs[0].seconds / runs[1].seconds}};
}

/// In Falkenauer's manner: sizes from 20 to 100 for rolls of 150, or triplets that fill rolls of 1000
/// exactly.
Order generated(bool triplets, int pieces) {
    std::mt19937 random(1);
    const auto between = [&](int least, int most) {
        return std::uniform_int_distribution(least, most)(random);
    };
    std::map<int, int, std::greater<>> demands;
    for (; pieces > 0; pieces -= triplets ? 3 : 1) {
        const int first = triplets ? between(380, 490) : between(20, 100);
        ++demands[first];
        if (triplets) {
            const int second = between(250, (1000 - first) / 2);
            ++demands[second];
            ++demands[1000 - first - second];
        }
    }
    Order order{triplets ? 1000 : 150, {}};
    for (const auto& [size, demand] : demands)
        order.items.push_back({size, demand});
    return order;
}
BENCHMARK_CAPTURE(smoothing, uniform_1000, generated(false, 1000))->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(smoothing, triplets_249, generated(true, 249))->Unit(benchmark::kMillisecond);

[[maybe_unused]] const bool has_files =
    register_files("CUTTING_STOCK_DIR", "smoothing", [](benchmark::State& state, example::Reader& reader) {
        smoothing(state, cutting_stock::read_order(reader));
    });

} // namespace
