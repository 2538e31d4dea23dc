#include "rcpp/oracle/refuter.hpp"

#include "rcpp/packing/finish.hpp"
#include "rcpp/proof/counting.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace rcpp {
namespace {

constexpr struct {
    int most_circles = 48;
    std::array<double, 3> merging_ratios{1, 0.95, 0.85};
    double search_share = 0.15; ///< Of a proof's effort, spent first on looking for a packing instead.
    double least_shrink_effort = 0.3;
    double shrink_effort = 1.2; ///< Per step, in multiples of the first proof's work.
    double shrink_steps = 4;    ///< For all steps, in multiples of the effort per step.
    std::size_t kept_provers = 48;
} tuning;
constexpr double work_per_counted_size = 1.3e-3;

/// Shrinks circles to the size of a slightly smaller one of the pattern. Equal circles share a domain, so the
/// proof is far shorter, and the core it gives is stronger.
Pattern merge_similar(Pattern pattern, std::span<const double> radii, double ratio) {
    std::optional<Size> target;
    for (Size size{pattern.sizes()}; size-- > 0;) {
        const int count = pattern.count(size);
        if (count == 0)
            continue;
        if (target && radii[*target] >= ratio * radii[size]) {
            pattern.add(size, -count);
            pattern.add(*target, count);
        } else {
            target = size;
        }
    }
    return pattern;
}

/// With `count` circles of this size made one size smaller, or dropped if there is no smaller size.
Pattern downgraded(Pattern pattern, Size size, int count) {
    pattern.add(size, -count);
    pattern.add(size + 1, count);
    return pattern;
}

} // namespace

std::optional<Pattern> Refuter::refute(RegionId region, const Pattern& pattern, int packable, double effort,
                                       Budget& budget) {
    double rank = 0;
    for (const Pattern& candidate : candidates(region, pattern, packable, budget)) {
        const double spent_before = budget.spent();
        const auto earlier = proofs_.find({region, candidate});
        const double earlier_work = earlier == proofs_.end() ? 0 : earlier->second.work;
        if (!prove(region, candidate, effort / ++rank, budget))
            continue;
        const double work = earlier_work + budget.spent() - spent_before;
        Pattern core =
            shrink(region, candidate, tuning.least_shrink_effort + tuning.shrink_effort * work, budget);
        store_.add_core(region, core, budget);
        return core;
    }
    return std::nullopt;
}

/// The shortest prefix that may not fit gives the lowest core, but the whole pattern has the least room and
/// often the shorter proof. So both are tried, the one with the least expected work first.
std::vector<Pattern> Refuter::candidates(RegionId region, const Pattern& pattern, int packable,
                                         Budget& budget) const {
    std::vector<std::pair<double, Pattern>> ranked;
    for (const int length : {packable + 1, pattern.circles()}) {
        if (std::min(length, tuning.most_circles) <= packable)
            continue;
        for (const double ratio : tuning.merging_ratios) {
            Pattern candidate = merge_similar(pattern.prefix(std::min(length, tuning.most_circles)),
                                              catalogue_.radii(), ratio);
            if (std::ranges::count(ranked, candidate, &std::pair<double, Pattern>::second) > 0 ||
                store_.verdict(region, candidate, budget) == Verdict::fits)
                continue;
            const auto proof = proofs_.find({region, candidate});
            ranked.emplace_back(proof == proofs_.end() ? 0 : proof->second.expected_work,
                                std::move(candidate));
        }
    }
    std::ranges::stable_sort(ranked, {}, &std::pair<double, Pattern>::first);
    std::vector<Pattern> candidates;
    for (auto& [expected_work, candidate] : ranked)
        candidates.push_back(std::move(candidate));
    return candidates;
}

bool Refuter::prove(RegionId region, const Pattern& pattern, double effort, Budget& budget) {
    const RegionPattern key{region, pattern};
    const auto known = proofs_.find(key);
    if (budget.exhausted() || (known != proofs_.end() && known->second.work >= effort))
        return false;
    if (const Verdict verdict = store_.verdict(region, pattern, budget); verdict != Verdict::unknown)
        return verdict == Verdict::does_not_fit;
    if (known == proofs_.end()) {
        budget.spend(work_per_counted_size * static_cast<double>(pattern.sizes()));
        if (decide_by_counting(catalogue_.region(region), pattern, catalogue_.radii(),
                               catalogue_.tolerance()) == Verdict::does_not_fit)
            return true;
    }
    if (finder_.search(region, pattern, tuning.search_share * effort, budget))
        return false;

    std::erase(kept_, key);
    Proof& proof = proofs_[key];
    if (advance(key, proof, effort, budget)) {
        proofs_.erase(key);
        return true;
    }
    if (proof.prover)
        kept_.push_back(key);
    if (kept_.size() > tuning.kept_provers) {
        proofs_.at(kept_.front()).prover.reset();
        kept_.pop_front();
    }
    return false;
}

/// Returns whether the proof is complete.
bool Refuter::advance(const RegionPattern& key, Proof& proof, double effort, Budget& budget) {
    if (!proof.prover) {
        proof.prover = std::make_unique<Prover>(catalogue_.region(key.region), key.pattern,
                                                catalogue_.radii(), catalogue_.tolerance());
        proof.work = 0;
    }
    Budget share = budget.part(effort - proof.work);
    const Prover::State state = proof.prover->run(workers_, share);
    proof.work += share.spent();
    proof.expected_work = proof.work / std::max(proof.prover->progress(), 1e-30);
    if (state == Prover::State::hopeless) {
        std::vector<Circle> circles = proof.prover->near_packing();
        if (!circles.empty() && finish(catalogue_.site(key.region), circles, budget))
            store_.add_packing(key.region, Packing::of(std::move(circles), catalogue_.radii()), budget);
        proof = {nullptr, bap::unlimited, bap::unlimited};
    }
    return state == Prover::State::refuted;
}

/// Drops and shrinks circles while a short proof still succeeds. A lower core refutes more patterns.
Pattern Refuter::shrink(RegionId region, Pattern core, double effort, Budget& budget) {
    Budget shrinking = budget.advance(tuning.shrink_steps * effort);
    const auto lower_to = [&](Pattern lower) {
        const bool refuted = prove(region, lower, effort, shrinking);
        if (refuted)
            core = std::move(lower);
        return refuted;
    };
    while (core.circles() > 1 && lower_to(core.prefix(core.circles() - 1))) {
    }
    for (Size size{0}; size + 1 < core.sizes(); ++size) {
        if (core.count(size) > 1 && lower_to(downgraded(core, size, core.count(size))))
            continue;
        while (core.count(size) > 0 && lower_to(downgraded(core, size, 1))) {
        }
    }
    return core;
}

} // namespace rcpp
