#include "rcpp/fixtures.hpp"
#include "rcpp/oracle/dominance_store.hpp"

namespace rcpp::bench {
namespace {

/// Patterns that just cover 80% of the container, so that few are below one another.
Pattern full_pattern(const Catalogue& catalogue, Random& random) {
    Pattern pattern = Pattern::empty(catalogue.sizes());
    for (double room = 0.8 * catalogue.region(container).centre_measure(0).area; room > 0;) {
        const Size size{random.below(catalogue.sizes())};
        pattern.add(size, 1);
        room -= circle_area(catalogue.radii()[size]);
    }
    return pattern;
}

/// The argument is the number of cores offered to the store.
void dominance_lookup(benchmark::State& state) {
    const Catalogue catalogue(ladder(16));
    DominanceStore store(catalogue);
    Random random(1);
    Budget budget(bap::unlimited);
    for (std::int64_t cores = 0; cores < state.range(0); ++cores)
        store.add_core(container, full_pattern(catalogue, random), budget);
    std::vector<Pattern> questions(256);
    for (Pattern& question : questions)
        question = full_pattern(catalogue, random);

    double hits = 0;
    for (std::size_t next = 0; state.KeepRunning(); ++next)
        hits +=
            store.verdict(container, questions[next % questions.size()], budget) == Verdict::unknown ? 0 : 1;
    state.counters["stored"] = static_cast<double>(store.cores(container).size());
    state.counters["success"] = per_call(hits);
}
BENCHMARK(dominance_lookup)->RangeMultiplier(8)->Range(8, 4096);

} // namespace
} // namespace rcpp::bench
