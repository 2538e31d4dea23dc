#include "rcpp/fixtures.hpp"
#include "rcpp/packing/descent.hpp"
#include "rcpp/packing/neighbours.hpp"
#include "rcpp/packing/overlap.hpp"
#include "rcpp/packing/overlap_scalar.hpp"

namespace rcpp::bench {
namespace {

void overlap(benchmark::State& state, decltype(&pair_overlap) kernel) {
    // Jammed circles in the descent's own order: what the kernel sees in a search.
    Heap heap(state.range(0), 0.85, Random(1));
    Budget budget(bap::unlimited);
    descend(heap.square, heap.circles, {}, budget);
    descend(heap.square, heap.circles, {}, budget);

    const CircleArrays arrays(heap.circles);
    Neighbours neighbours(heap.square, arrays);
    neighbours.update(arrays.coordinates);
    std::vector<double> gradient(arrays.coordinates.size());
    while (state.KeepRunning())
        benchmark::DoNotOptimize(kernel(arrays.coordinates, arrays.radii, neighbours.pairs(), gradient));
    state.counters["pairs"] =
        per_second(static_cast<double>(state.iterations()) * block_size * neighbours.pairs().starts.back());
}
BENCHMARK_CAPTURE(overlap, vector, pair_overlap)->RangeMultiplier(4)->Range(16, 1024);
BENCHMARK_CAPTURE(overlap, scalar, pair_overlap_scalar)->RangeMultiplier(4)->Range(16, 1024);

void neighbour_lists(benchmark::State& state) {
    Heap heap(state.range(0), 0.85, Random(1));
    Budget budget(bap::unlimited);
    descend(heap.square, heap.circles, {.most_iterations = 1}, budget);
    const CircleArrays arrays(heap.circles);
    while (state.KeepRunning())
        benchmark::DoNotOptimize(Neighbours(heap.square, arrays).update(arrays.coordinates));
    state.counters["circles"] = per_second(static_cast<double>(state.iterations() * state.range(0)));
}
BENCHMARK(neighbour_lists)->RangeMultiplier(8)->Range(16, 32768)->Unit(benchmark::kMicrosecond);

} // namespace
} // namespace rcpp::bench
