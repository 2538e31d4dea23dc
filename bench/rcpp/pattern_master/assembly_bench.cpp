#include "rcpp/fixtures.hpp"
#include "rcpp/methods/pattern_search.hpp"

namespace rcpp::bench {
namespace {

/// The arguments are the types, and a factor on the demands, which should cost nothing.
void assembly(benchmark::State& state) {
    Instance instance = ladder(state.range(0));
    for (RingType& type : instance.types)
        type.demand *= state.range(1);
    const Workers workers(1);
    RunLimits limits(100, bap::unlimited);
    Workspace space(instance, workers, Random(1), limits);
    const Formulation formulation(space.catalogue);
    bap::Model model = pattern_model(formulation, space.oracle, space.random.split());
    model.start = lattice_start(space);
    const bap::Solution solution = run_engine(model, {}, space, limits).solution.value();

    double rings = 0;
    while (state.KeepRunning())
        for (const Layout& layout : layouts_of(solution, formulation, space.oracle))
            rings += static_cast<double>(layout.rings.size());
    state.counters["rings"] = per_second(rings);
}
BENCHMARK(assembly)
    ->ArgsProduct({{3, 16}, {1, 1'000'000}})
    ->ArgNames({"types", "times"})
    ->Unit(benchmark::kMicrosecond);

} // namespace
} // namespace rcpp::bench
