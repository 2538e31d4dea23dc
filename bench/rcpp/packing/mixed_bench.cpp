#include "rcpp/fixtures.hpp"
#include "rcpp/heuristics/lattices.hpp"
#include "rcpp/packing/fullest.hpp"
#include "rcpp/packing/greedy.hpp"
#include "rcpp/pattern_master/safe_pricer.hpp"

// Searches for the fullest container of mixed sizes, at equal work. The counter `fill` is the share that is
// covered.

namespace rcpp::bench {
namespace {

constexpr double mixed_work = 200;

/// Ten radii within a ratio of 3, and equally many of each. About so many circles cover the square.
Instance mixed_circles(std::int64_t circles) {
    Instance instance{"mixed", {}, {}};
    double area = 0;
    for (int type = 0; type < 10; ++type) {
        instance.types.push_back({circles / 10, 0, std::pow(3, -type / 9.0)});
        area += static_cast<double>(instance.types.back().demand) *
                circle_area(instance.types.back().outer_radius);
    }
    instance.containers.push_back(rectangle(std::sqrt(area), std::sqrt(area)));
    return instance;
}

std::vector<Circle> by_greedy(const Catalogue& catalogue, Budget& budget) {
    std::vector<Circle> circles;
    for (Size size{0}; size < catalogue.sizes(); ++size)
        place_greedily(catalogue.site(container), circles, catalogue.radii()[size],
                       catalogue.most_wanted(size), budget);
    return circles;
}

/// One packing, made fuller step by step.
std::vector<Circle> by_growth(const Catalogue& catalogue, Budget& budget) {
    std::vector<double> offered;
    for (Size size{0}; size < catalogue.sizes(); ++size)
        offered.insert(offered.end(), static_cast<std::size_t>(catalogue.most_wanted(size)),
                       catalogue.radii()[size]);
    std::vector<Circle> circles = by_greedy(catalogue, budget);
    make_fuller(catalogue.site(container), circles, offered, Random(1), budget);
    return circles;
}

/// Exchanges and walks from a pool of packings, at prices by area.
std::vector<Circle> by_safe_pricer(const Catalogue& catalogue, Budget& budget) {
    const Workers workers(1);
    Oracle oracle(catalogue, workers, Random(1));
    sow_lattices(oracle, budget);
    SafePricer pricer(oracle, Formulation(catalogue), Random(2));
    std::vector<double> areas;
    for (const double radius : catalogue.radii())
        areas.push_back(circle_area(radius));
    const auto area_of = [&](const SharedPacking& packing) { return packing->pattern.total(areas); };
    const auto fullest = [&] { return std::ranges::max(oracle.store().packings(container), {}, area_of); };
    while (!budget.exhausted())
        pricer.search({areas, areas, {area_of(fullest())}}, budget);
    return fullest()->circles(catalogue.radii());
}

void mixed(benchmark::State& state, std::vector<Circle> (*search)(const Catalogue&, Budget&)) {
    const Catalogue catalogue(mixed_circles(state.range(0)));
    while (state.KeepRunning()) {
        Budget budget(mixed_work);
        double area = 0;
        for (const Circle& circle : search(catalogue, budget))
            area += circle_area(circle.radius);
        state.counters["fill"] = area / catalogue.region(container).centre_measure(0).area;
    }
}

constexpr auto over_mixed_circles = [](auto* benchmark) {
    benchmark->ArgName("circles")->Arg(20)->Arg(100)->Arg(500)->Unit(benchmark::kMillisecond);
};
BENCHMARK_CAPTURE(mixed, greedy, by_greedy)->Apply(over_mixed_circles);
BENCHMARK_CAPTURE(mixed, growth, by_growth)->Apply(over_mixed_circles);
BENCHMARK_CAPTURE(mixed, safe_pricer, by_safe_pricer)->Apply(over_mixed_circles);

} // namespace
} // namespace rcpp::bench
