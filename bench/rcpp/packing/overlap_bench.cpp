#include "rcpp/fixtures.hpp"
#include "rcpp/packing/descent.hpp"
#include "rcpp/packing/neighbours.hpp"
#include "rcpp/packing/overlap.hpp"
#include "rcpp/packing/overlap_scalar.hpp"

namespace rcpp::bench {
namespace {

template <class Real, bool is_vector>
void overlap_kernel(benchmark::State& state) {
    // Jammed circles in the descent's own order: what the kernel sees in a search.
    Heap heap(state.range(0), 0.85, Random(1));
    Budget budget(bap::unlimited);
    descend(heap.square, heap.circles, {}, budget);
    descend(heap.square, heap.circles, {}, budget);

    const CircleArrays<Real> arrays(heap.circles);
    Neighbours<Real> neighbours(heap.square, arrays);
    neighbours.update(arrays);
    std::vector<Real> gradient(arrays.coordinates.size());
    while (state.KeepRunning())
        benchmark::DoNotOptimize(
            is_vector ? overlap(arrays, neighbours.pairs(), neighbours.plain_walls(), gradient)
                      : overlap_scalar<Real>(arrays, neighbours.pairs(), heap.square, gradient));
    state.counters["circles"] = per_second(static_cast<double>(state.iterations() * state.range(0)));
}
BENCHMARK(overlap_kernel<float, true>)->Name("overlap/single")->RangeMultiplier(4)->Range(16, 1024);
BENCHMARK(overlap_kernel<double, true>)->Name("overlap/double")->RangeMultiplier(4)->Range(16, 1024);
BENCHMARK(overlap_kernel<double, false>)->Name("overlap/scalar")->RangeMultiplier(4)->Range(16, 1024);

void neighbour_lists(benchmark::State& state) {
    Heap heap(state.range(0), 0.85, Random(1));
    Budget budget(bap::unlimited);
    descend(heap.square, heap.circles, {.most_iterations = 1}, budget);
    const CircleArrays<float> arrays(heap.circles);
    while (state.KeepRunning())
        benchmark::DoNotOptimize(Neighbours<float>(heap.square, arrays).update(arrays));
    state.counters["circles"] = per_second(static_cast<double>(state.iterations() * state.range(0)));
}
BENCHMARK(neighbour_lists)->RangeMultiplier(8)->Range(16, 32768)->Unit(benchmark::kMicrosecond);

} // namespace
} // namespace rcpp::bench
