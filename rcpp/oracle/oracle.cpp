#include "rcpp/oracle/oracle.hpp"

#include <stdexcept>
#include <utility>

namespace rcpp {
namespace {

constexpr double first_effort = 0.1;
constexpr double effort_growth = 2;
constexpr double greatest_effort_share = 0.25; ///< Of the budget, since several proofs share it.
constexpr double search_share = 0.5;

} // namespace

Oracle::Oracle(const Catalogue& catalogue, const Workers& workers, Random random)
    : catalogue_(catalogue), store_(catalogue), finder_(catalogue, store_, workers, random),
      proofs_(catalogue, store_, workers), refuter_(catalogue, store_, finder_, proofs_) {}

Answer Oracle::decide(RegionId region, const Pattern& pattern, Budget& budget) {
    if (const Pattern* core = store_.core_below(region, pattern, budget))
        return {Verdict::does_not_fit, *core};
    const double greatest_effort = std::max(first_effort, greatest_effort_share * budget.left());
    for (double effort = first_effort;;) {
        const int packable = finder_.packable_prefix(region, pattern, budget);
        if (packable == pattern.circles())
            return {Verdict::fits, {}};
        if (effort > greatest_effort || budget.exhausted())
            return {};
        if (finder_.search(region, pattern.prefix(packable + 1), search_share * effort, budget))
            continue;
        if (std::optional<Pattern> core = refuter_.refute(region, pattern, packable, effort, budget))
            return {Verdict::does_not_fit, std::move(*core)};
        effort *= effort_growth;
    }
}

Packing Oracle::witness(RegionId region, const Pattern& pattern) const {
    Budget free(bap::unlimited);
    const SharedPacking closest = store_.closest_packing(region, pattern, free);
    if (!pattern.is_below(closest->pattern))
        throw std::logic_error("a pattern without a packing was taken to fit");
    return closest->shrunk_to(pattern);
}

} // namespace rcpp
