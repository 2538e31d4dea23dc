#include "rcpp/fixtures.hpp"
#include "rcpp/heuristics/lattices.hpp"
#include "rcpp/pattern_master/optimistic_pricer.hpp"
#include "rcpp/pattern_master/safe_pricer.hpp"

namespace rcpp::bench {
namespace {

using MakePricer = std::unique_ptr<bap::Pricer> (*)(Oracle&);

/// Slots priced by area, with noise, so that a container filled to 76% breaks even.
Prices prices_by_area(const Catalogue& catalogue, Random& random) {
    const double rate = 1 / (0.76 * catalogue.region(container).centre_measure(0).area);
    Prices prices;
    for (const double radius : catalogue.radii())
        prices.slots.push_back(rate * circle_area(radius) * random.uniform(0.97, 1.03));
    for (const double slot : prices.slots)
        prices.rings.push_back(0.4 * slot);
    return prices;
}

/// Twenty calls of a new pricer, each at other prices and with 5 units of work. The argument is the types.
void pricing(benchmark::State& state, MakePricer make) {
    constexpr int calls = 20;
    const Catalogue catalogue(ladder(state.range(0)));
    const Workers workers(1);
    double columns = 0;
    while (state.KeepRunning()) {
        state.PauseTiming();
        Random random(1);
        Oracle oracle(catalogue, workers, random.split());
        Budget budget(bap::unlimited);
        sow_lattices(oracle, budget);
        (void)oracle.store().take_new_patterns();
        const std::unique_ptr<bap::Pricer> pricer = make(oracle);
        state.ResumeTiming();
        for (int call = 0; call < calls; ++call) {
            Budget share = budget.part(5);
            const std::vector<double> duals = Formulation(catalogue).duals(prices_by_area(catalogue, random));
            const std::vector<bap::Range> ranges(duals.size());
            const bap::Pricing found = pricer->price({container, duals, ranges}, share);
            columns += static_cast<double>(found.columns.size() + found.unverified.size());
        }
    }
    state.counters["calls"] = per_second(static_cast<double>(calls * state.iterations()));
    state.counters["columns"] = per_second(columns);
}

constexpr auto over_types = [](auto* benchmark) {
    benchmark->ArgName("types")->Arg(3)->Arg(8)->Arg(16)->Unit(benchmark::kMillisecond);
};

std::unique_ptr<bap::Pricer> safe(Oracle& oracle) {
    return std::make_unique<SafePricer>(oracle, Formulation(oracle.catalogue()), Random(2));
}
BENCHMARK_CAPTURE(pricing, safe, safe)->Apply(over_types);

std::unique_ptr<bap::Pricer> optimistic(Oracle& oracle) {
    return std::make_unique<OptimisticPricer>(oracle, Formulation(oracle.catalogue()));
}
BENCHMARK_CAPTURE(pricing, optimistic, optimistic)->Apply(over_types);

} // namespace
} // namespace rcpp::bench
