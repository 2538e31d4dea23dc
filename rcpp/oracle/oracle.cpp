#include "rcpp/oracle/oracle.hpp"

#include "rcpp/model/limits.hpp"

#include <stdexcept>
#include <utility>

namespace rcpp {
namespace {

constexpr double first_effort = 0.1;
constexpr double effort_growth = 2;
constexpr double greatest_effort_share = 0.25; ///< Of the budget, since several proofs share it.
constexpr double search_share = 0.5;

} // namespace

Oracle::Oracle(const Catalogue& catalogue, const Workers& workers, Random random, Plugins plugins)
    : catalogue_(catalogue), plugins_(std::move(plugins)), store_(catalogue),
      finder_(catalogue, store_, workers, random, plugins_.packers), proofs_(catalogue, store_, workers),
      core_search_(catalogue, store_, finder_, proofs_) {}

Answer Oracle::decide(RegionId region, const Pattern& pattern, Budget& budget) {
    if (const Pattern* core = store_.core_below(region, pattern, budget))
        return {Verdict::does_not_fit, *core};
    if (Budget free(bap::unlimited); is_recording() && pattern.circles() <= limits::pattern_circles &&
                                     store_.verdict(region, pattern, free) == Verdict::unknown)
        record(region, pattern);
    const double greatest_effort = std::max(first_effort, greatest_effort_share * budget.left());
    for (double effort = first_effort;;) {
        const int packable = finder_.packable_prefix(region, pattern, budget);
        if (packable == pattern.circles())
            return {Verdict::fits, {}};
        if (effort > greatest_effort || budget.exhausted())
            return {};
        if (finder_.search(region, pattern.prefix(packable + 1), search_share * effort, budget))
            continue;
        if (std::optional<Pattern> core = core_search_.refute(region, pattern, packable, effort, budget))
            return {Verdict::does_not_fit, std::move(*core)};
        effort *= effort_growth;
    }
}

void Oracle::record(RegionId region, const Pattern& counts, std::span<const double> prices,
                    double to_beat) const {
    RecordedProblem problem{catalogue_.shape_of(region), {}, {}, {}, to_beat};
    for (Size size{0}; size < counts.sizes(); ++size) {
        if (counts.count(size) == 0)
            continue;
        problem.radii.push_back(catalogue_.unit() * catalogue_.radii()[size]);
        problem.counts.push_back(counts.count(size));
        if (!prices.empty())
            problem.prices.push_back(prices[size]);
    }
    if (problem.region && !problem.radii.empty())
        plugins_.on_problem(std::move(problem));
}

Packing Oracle::witness(RegionId region, const Pattern& pattern) const {
    Budget free(bap::unlimited);
    const SharedPacking closest = store_.closest_packing(region, pattern, free);
    if (!pattern.is_below(closest->pattern))
        throw std::logic_error("a pattern without a packing was taken to fit");
    return closest->shrunk_to(pattern);
}

} // namespace rcpp
