#include "rcpp/replay.hpp"

#include "rcpp/api/own_oracle.hpp"
#include "rcpp/model/limits.hpp"
#include "rcpp/proof/refuters.hpp"

#include <numeric>

namespace rcpp {
namespace {

constexpr double first_replay_effort = 0.2;
constexpr double replay_effort_growth = 1.3;
constexpr double greatest_replay_effort = 1e7;

/// Calls `attempt(seed, budget)`, which returns the value so far, until that is `enough`.
template <class Attempt>
Replay replayed(double enough, Budget& budget, const Attempt& attempt) {
    const bap::Deadline clock;
    Replay best;
    double effort = first_replay_effort;
    // A plug-in that has no use for work runs through the efforts at once.
    for (std::uint64_t seed = 1;
         best.value < enough && !budget.exhausted() && effort < greatest_replay_effort;
         ++seed, effort *= replay_effort_growth) {
        Budget share = budget.part(effort);
        if (const double value = attempt(seed, share); value > best.value)
            best = {value, clock.elapsed_seconds()};
    }
    return best.value > 0 ? best : Replay{0, clock.elapsed_seconds()};
}

void require_valid_problem(const RecordedProblem& problem, bool is_pricing) {
    if (problem.prices.size() != (is_pricing ? problem.radii.size() : 0))
        throw std::invalid_argument(is_pricing ? "a pricer needs a price for each radius"
                                               : "this is a pricing problem");
    const auto is_finite = [](double number) { return std::isfinite(number); };
    if (!std::ranges::all_of(problem.prices, is_finite) || !is_finite(problem.to_beat))
        throw std::invalid_argument("the prices and the worth to beat must be finite");
    if (std::ranges::any_of(problem.counts, [](int count) { return count > limits::pattern_circles; }) ||
        (!is_pricing &&
         std::accumulate(problem.counts.begin(), problem.counts.end(), 0.0) > limits::pattern_circles))
        throw std::invalid_argument("a pattern may have at most a million circles");
}

} // namespace

void ProblemSample::add(RecordedProblem problem) {
    const std::size_t kind = problem.prices.empty() ? 1 : 0;
    // Reservoir sampling.
    const std::size_t place = Random(seen_[kind]).below(seen_[kind] + 1);
    ++seen_[kind];
    if (kept_[kind].size() < most_)
        kept_[kind].push_back(std::move(problem));
    else if (place < most_)
        kept_[kind][place] = std::move(problem);
}

std::vector<RecordedProblem> ProblemSample::problems() const {
    std::vector<RecordedProblem> all = kept_[0];
    all.insert(all.end(), kept_[1].begin(), kept_[1].end());
    return all;
}

Replay replay(const RecordedProblem& problem, const Packer& packer, Budget& budget) {
    require_valid_problem(problem, false);
    const OracleParts parts(problem.region, problem.radii, problem.counts, {}, 0);
    const Site site = parts.catalogue.site(RegionId{0});
    const Pattern pattern(problem.counts);
    const std::vector<double> radii = pattern.circle_radii(parts.catalogue.radii());
    return replayed(1, budget, [&](std::uint64_t seed, Budget& share) {
        const std::optional<Packing> packing = site.checked(
            packer.pack({site.region, radii, site.tolerance, seed}, share), parts.catalogue.radii());
        return packing && packing->pattern == pattern ? 1.0 : 0.0;
    });
}

Replay replay(const RecordedProblem& problem, const Refuter& refuter, Budget& budget) {
    require_valid_problem(problem, false);
    const OracleParts parts(problem.region, problem.radii, problem.counts, {}, 0);
    const Catalogue& catalogue = parts.catalogue;
    return replayed(1, budget, [&](std::uint64_t seed, Budget& share) {
        return is_refuted_by(refuter, catalogue.region(RegionId{0}), Pattern(problem.counts),
                             catalogue.radii(), catalogue.tolerance(), seed, share)
                   ? 1.0
                   : 0.0;
    });
}

/// Each call has to beat the best pattern so far.
Replay replay(const RecordedProblem& problem, const PatternPricer& pricer, Budget& budget) {
    require_valid_problem(problem, true);
    OracleParts parts(problem.region, problem.radii, problem.counts, {}, 0);
    RegionOracle oracle(parts.oracle, RegionId{0});
    double best = 0;
    return replayed(bap::unlimited, budget, [&](std::uint64_t seed, Budget& share) {
        consult(pricer, {oracle, problem.prices, problem.counts, best, seed}, share);
        for (const PatternCounts& pattern : oracle.known()) {
            double worth = 0;
            for (std::size_t size = 0; size < pattern.size(); ++size)
                worth += problem.prices[size] * std::min(pattern[size], problem.counts[size]);
            best = std::max(best, worth);
        }
        return problem.to_beat > 0 ? best / problem.to_beat : best;
    });
}

} // namespace rcpp
