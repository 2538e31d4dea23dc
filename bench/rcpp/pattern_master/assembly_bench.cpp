#include "rcpp/fixtures.hpp"
#include "rcpp/pattern_master/pattern_model.hpp"

namespace rcpp::bench {
namespace {

/// The arguments are the types, and a factor on the demands, which should cost nothing.
void assembly(benchmark::State& state) {
    Instance instance = ladder(state.range(0));
    for (RingType& type : instance.types)
        type.demand *= state.range(1);
    const Workers workers(1);
    Budget budget(100);
    EngineRun run(instance, workers, Random(1), budget);
    const bap::Solution solution =
        run.solve(run.model_of(Formulation(run.catalogue()), run.lattice_start()), {}).solution.value();

    double rings = 0;
    while (state.KeepRunning())
        for (const Layout& layout : run.layouts_of(solution))
            rings += static_cast<double>(layout.rings.size());
    state.counters["rings"] = per_second(rings);
}
BENCHMARK(assembly)
    ->ArgsProduct({{3, 16}, {1, 1'000'000}})
    ->ArgNames({"types", "times"})
    ->Unit(benchmark::kMicrosecond);

} // namespace
} // namespace rcpp::bench
