#include "rcpp/oracle/fitting.hpp"

#include "rcpp/packing/adapt.hpp"
#include "rcpp/packing/bands.hpp"
#include "rcpp/packing/finish.hpp"
#include "rcpp/proof/counting.hpp"

#include <algorithm>

namespace rcpp {
namespace {

constexpr struct {
    double construction_grace = 100; ///< By which the constructions may overdraw the whole budget.
    double first_turn = 0.2;
    double longest_turn = 20; ///< Per thread. A packing that one finds waits this long for the others.
    double hopeful_proof = 1; ///< The proof's work, as a share of the search's.
    double hopeless_proof =
        0.02; ///< The same, if the proof is expected to take `hopeless_factor` times the search so far.
    double hopeless_factor = 300;
    double expected_proof = 30;
    double turn_share = 0.125; ///< Of the search so far.
} tuning;

} // namespace

Fitting::Fitting(const Region& region, const CircleSet& circles, double tolerance, const Workers& workers,
                 Random random, std::vector<Circle> model)
    : site_{region, tolerance / 2}, circles_(circles), tolerance_(tolerance), workers_(workers),
      random_(random), packing_(std::move(model)) {}

void Fitting::limit_constructions(const Budget& budget) {
    construction_work_ = budget.left() + tuning.construction_grace;
}

Verdict Fitting::run(Budget& budget) {
    Verdict verdict = prover_ ? Verdict::unknown : begin(budget);
    while (verdict == Verdict::unknown && !budget.exhausted() &&
           (!searches_.empty() || prover_->state() == Prover::State::open)) {
        const double turn =
            std::clamp(tuning.turn_share * search_work_, tuning.first_turn, tuning.longest_turn);
        verdict = search(turn, budget) ? Verdict::fits : prove(budget);
    }
    return verdict;
}

Verdict Fitting::begin(Budget& budget) {
    const Pattern& pattern = circles_.pattern;
    prover_.emplace(site_.region, pattern, circles_.radii, tolerance_);
    if (decide_by_counting(site_.region, pattern, circles_.radii, tolerance_) == Verdict::does_not_fit)
        return Verdict::does_not_fit;

    std::vector<Circle> built;
    Budget building = budget.advance(construction_work_);
    for (const bool upwards : {false, true}) {
        std::vector<Circle> circles = pack_in_bands(site_, pattern, circles_.radii, upwards, building);
        if (std::ssize(circles) == pattern.circles()) {
            packing_ = std::move(circles);
            return Verdict::fits;
        }
        if (circles.size() > built.size())
            built = std::move(circles);
    }
    // Constructions that were cut short have left no work for a search, and its start would take much.
    if (building.left() == 0 || static_cast<std::size_t>(pattern.circles()) > most_searched_circles ||
        !site_.has_room_for(circles_.radii[pattern.size_of(0)]))
        return Verdict::unknown;
    for (std::size_t thread = 0; thread < workers_.count() && (thread == 0 || !budget.exhausted()); ++thread)
        searches_
            .emplace_back(site_,
                          adapt(site_, thread == 0 && !packing_.empty() ? packing_ : built,
                                pattern.circle_radii(circles_.radii), random_, budget),
                          random_.split())
            .try_crystals_first();
    return Verdict::unknown;
}

bool Fitting::search(double work, Budget& budget) {
    std::vector<char> fits(searches_.size());
    workers_.run(searches_.size(), work, budget,
                 [&](std::size_t index, Budget& own) { fits[index] = searches_[index].run(own) ? 1 : 0; });
    search_work_ += work * static_cast<double>(workers_.count());
    const auto found = std::ranges::find(fits, 1);
    if (found != fits.end())
        packing_ = searches_[static_cast<std::size_t>(found - fits.begin())].circles();
    return found != fits.end();
}

Verdict Fitting::prove(Budget& budget) {
    if (prover_->state() == Prover::State::open) {
        const bool is_hopeful = proof_work_ <= tuning.hopeless_factor * search_work_ * prover_->progress();
        const double share = is_hopeful ? tuning.hopeful_proof : tuning.hopeless_proof;
        Budget turn =
            budget.part((expects_no_fit_ ? tuning.expected_proof : share) * search_work_ - proof_work_);
        prover_->run(workers_, turn);
        proof_work_ += turn.spent();
        if (std::vector<Circle> near = prover_->near_packing();
            !near.empty() && finish(site_, near, budget)) {
            packing_ = std::move(near);
            return Verdict::fits;
        }
    }
    return prover_->state() == Prover::State::refuted ? Verdict::does_not_fit : Verdict::unknown;
}

} // namespace rcpp
