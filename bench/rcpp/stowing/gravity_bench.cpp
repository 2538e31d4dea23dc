#include "rcpp/fixtures.hpp"
#include "rcpp/stowing/drop.hpp"
#include "rcpp/stowing/settle.hpp"

namespace rcpp::bench {
namespace {

/// So many pipes of five sizes, which cover 70% of the cross-section.
Instance heap_of(std::int64_t pipes) {
    Instance instance{"heap", {rectangle(2338, 2585)}, {}};
    instance.containers[0].length = 12'032;
    const double radius = std::sqrt(0.7 * 2338 * 2585 / static_cast<double>(pipes) / circle_area(1));
    for (const double ratio : {1.35, 1.15, 0.95, 0.75, 0.6})
        instance.types.push_back({.demand = pipes / 5, .outer_radius = ratio * radius, .length = 12'000});
    return instance;
}

std::vector<PipeString> dropped(const Yard& yard, Budget& budget) {
    std::vector<PipeString> strings;
    for (const std::size_t type : yard.largest_first())
        strings.insert(strings.end(), static_cast<std::size_t>(yard.type(type).demand), {type});
    return drop_all(strings, yard.bed_of(0), yard, {}, budget) ? strings : std::vector<PipeString>();
}

void dropping(benchmark::State& state) {
    const Instance instance = heap_of(state.range(0));
    const Yard yard(instance);
    Budget budget(bap::unlimited);
    double pipes = 0;
    while (state.KeepRunning())
        pipes += static_cast<double>(dropped(yard, budget).size());
    state.counters["pipes"] = per_second(pipes);
    state.counters["work"] = per_second(budget.spent());
}
BENCHMARK(dropping)->Arg(200)->Arg(2000)->ArgName("pipes")->Unit(benchmark::kMillisecond);

/// A heap that hangs from the roof, so every pipe has to fall.
void settling(benchmark::State& state) {
    const Instance instance = heap_of(state.range(0));
    const Yard yard(instance);
    Budget building(bap::unlimited);
    std::vector<PipeString> hanging = dropped(yard, building);
    for (PipeString& string : hanging)
        string.centre.y = 2585 - string.centre.y;
    Budget budget(bap::unlimited);
    double pipes = 0;
    while (state.KeepRunning()) {
        std::vector<PipeString> strings = hanging;
        pipes += static_cast<double>(hanging.size() - let_fall(strings, yard.bed_of(0), yard, budget).size());
    }
    state.counters["pipes"] = per_second(pipes);
    state.counters["work"] = per_second(budget.spent());
}
BENCHMARK(settling)->Arg(200)->Arg(2000)->ArgName("pipes")->Unit(benchmark::kMillisecond);

} // namespace
} // namespace rcpp::bench
