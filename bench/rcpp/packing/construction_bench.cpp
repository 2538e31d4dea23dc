#include "rcpp/fixtures.hpp"
#include "rcpp/packing/bands.hpp"
#include "rcpp/packing/greedy.hpp"
#include "rcpp/packing/lattice.hpp"

#include <array>

namespace rcpp::bench {
namespace {

using Construction = std::vector<Circle> (*)(const Site&, int, Budget&);

/// Places circles in a square with room for about as many unit circles as the argument says, and checks them.
void construction(benchmark::State& state, Construction construct) {
    const double side = std::sqrt(3.5 * static_cast<double>(state.range(0))) + 2;
    const Rectangle square(side, side);
    const Site site{square, 1e-9 * side};
    double placed = 0;
    double area = 0;
    while (state.KeepRunning()) {
        Budget budget(bap::unlimited);
        const std::vector<Circle> circles = construct(site, static_cast<int>(state.range(0)), budget);
        if (!site.accepts(circles))
            state.SkipWithError("no packing");
        placed += static_cast<double>(circles.size());
        for (const Circle& circle : circles)
            area += circle_area(circle.radius);
    }
    state.counters["circles"] = per_second(placed);
    state.counters["density"] = per_call(area / squared(side));
}

std::vector<Circle> greedy(const Site& site, int count, Budget& budget) {
    std::vector<Circle> circles;
    place_greedily(site, circles, 1, 2 * count, budget);
    return circles;
}

std::vector<Circle> lattice(const Site& site, int count, Budget& budget) {
    return best_lattice(site, 1, 2 * static_cast<std::size_t>(count), budget);
}

std::vector<Circle> bands(const Site& site, int count, Budget& budget) {
    return pack_in_bands(site, Pattern(std::array{count / 2, count, count}), std::array{1.0, 0.7, 0.15},
                         false, budget);
}

constexpr auto over_circles = [](auto* benchmark) {
    benchmark->RangeMultiplier(10)->Range(100, 100'000)->Unit(benchmark::kMillisecond);
};
BENCHMARK_CAPTURE(construction, greedy, greedy)->Apply(over_circles);
BENCHMARK_CAPTURE(construction, lattice, lattice)->Apply(over_circles);
BENCHMARK_CAPTURE(construction, bands, bands)->Apply(over_circles);

} // namespace
} // namespace rcpp::bench
