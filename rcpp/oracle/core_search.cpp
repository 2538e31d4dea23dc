#include "rcpp/oracle/core_search.hpp"

#include "rcpp/oracle/lower_patterns.hpp"

#include <algorithm>
#include <utility>

namespace rcpp {
namespace {

constexpr struct {
    double search_share = 0.15; ///< Of a proof's effort, spent first on looking for a packing instead.
    double least_shrink_effort = 0.3;
    double shrink_effort = 1.2; ///< Per step, in multiples of the first proof's work.
    double shrink_steps = 4;    ///< For all steps, in multiples of the effort per step.
} tuning;

} // namespace

std::optional<Pattern> CoreSearch::refute(RegionId region, const Pattern& pattern, int packable,
                                          double effort, Budget& budget) {
    double rank = 0;
    for (const RegionPattern& candidate : candidates(region, pattern, packable, budget)) {
        if (!prove(candidate, effort / ++rank, budget))
            continue;
        const double work = std::min(proofs_.work_on(candidate), effort);
        Pattern core = shrink(region, candidate.pattern,
                              tuning.least_shrink_effort + tuning.shrink_effort * work, budget);
        store_.add_core(region, core, budget);
        return core;
    }
    return std::nullopt;
}

/// The shortest prefix that may not fit gives the lowest core, but the whole pattern has the least room and
/// often the shorter proof. So both are tried, the one with the least forecast first.
std::vector<RegionPattern> CoreSearch::candidates(RegionId region, const Pattern& pattern, int packable,
                                                  Budget& budget) const {
    std::vector<RegionPattern> ranked;
    for (const int length : {packable + 1, pattern.circles()})
        for (Pattern& form : merged_forms(pattern.prefix(length), catalogue_.radii()))
            if (std::ranges::count(ranked, form, &RegionPattern::pattern) == 0 &&
                store_.verdict(region, form, budget) != Verdict::fits)
                ranked.push_back({region, std::move(form)});
    // The merged forms are cut off where our prover gives up, which says nothing of the user's refuters.
    if (!catalogue_.users_refuters().empty() &&
        std::ranges::count(ranked, pattern, &RegionPattern::pattern) == 0)
        ranked.push_back({region, pattern});
    std::ranges::stable_sort(ranked, {}, [&](const RegionPattern& key) { return proofs_.forecast(key); });
    return ranked;
}

bool CoreSearch::prove(const RegionPattern& key, double effort, Budget& budget) {
    if (budget.exhausted() || store_.verdict(key.region, key.pattern, budget) == Verdict::fits)
        return false;
    if (proofs_.is_refuted(key, budget))
        return true;
    return proofs_.work_on(key) < effort &&
           !finder_.search(key.region, key.pattern, tuning.search_share * effort, budget) &&
           proofs_.advance(key, effort, budget);
}

/// Drops and shrinks circles while a short proof still succeeds. A lower core refutes more patterns.
Pattern CoreSearch::shrink(RegionId region, Pattern core, double effort, Budget& budget) {
    Budget shrinking = budget.advance(tuning.shrink_steps * effort);
    const auto lower_to = [&](Pattern lower) {
        const bool refuted = prove({region, lower}, effort, shrinking);
        if (refuted)
            core = std::move(lower);
        return refuted;
    };
    while (core.circles() > 1 && lower_to(core.prefix(core.circles() - 1))) {
    }
    for (Size size{0}; size + 1 < core.sizes(); ++size) {
        if (core.count(size) > 1 && lower_to(resized(core, size, size + 1, core.count(size))))
            continue;
        while (core.count(size) > 0 && lower_to(resized(core, size, size + 1, 1))) {
        }
    }
    return core;
}

} // namespace rcpp
