#include "rcpp/fixtures.hpp"
#include "rcpp/methods/dealt_plans.hpp"

namespace rcpp::bench {
namespace {

/// Diameters that are log-uniform from 50 to 800. The small ones are the more numerous.
Instance stock(std::int64_t types, double pipes) {
    Random random(1);
    Instance instance{"stock", {rectangle(2350, 2693)}, {}};
    for (std::int64_t type = 0; type < types; ++type) {
        const double radius = 25 * std::pow(16, random.uniform());
        instance.types.push_back({std::llround(std::ceil(74 / radius * pipes / static_cast<double>(types))),
                                  radius * random.uniform(0.82, 0.92), radius});
    }
    return instance;
}

/// Nests, deals and assembles an order with no search. The arguments are its types and its pipes.
void dealing(benchmark::State& state) {
    const Instance instance = stock(state.range(0), static_cast<double>(state.range(1)));
    const Workers workers(1);
    RunLimits limits(bap::unlimited, bap::unlimited);
    Workspace space(instance, workers, Random(1), limits);
    const bap::Options options;
    Logbook log(options, space.catalogue, limits);
    while (state.KeepRunning()) {
        Incumbent best(instance, space.catalogue, log);
        state.counters["containers"] = offer_dealt_plan(space, best, 0, limits.budget()).cost;
    }
}
BENCHMARK(dealing)
    ->ArgsProduct({{100, 1000}, {60'000, 600'000}})
    ->ArgNames({"types", "pipes"})
    ->Unit(benchmark::kMillisecond);

} // namespace
} // namespace rcpp::bench
