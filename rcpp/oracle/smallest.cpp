#include "rcpp/oracle/smallest.hpp"

#include "rcpp/geometry/close_pairs.hpp"
#include "rcpp/packing/bands.hpp"
#include "rcpp/packing/descent.hpp"
#include "rcpp/packing/finish.hpp"
#include "rcpp/packing/verification_nlp.hpp"
#include "rcpp/proof/counting.hpp"

#include <algorithm>
#include <numeric>

namespace rcpp {
namespace {

constexpr struct {
    double closed_gap = 1e-7; ///< Between the size and its bound, relatively, at which the search ends.
    double first_step = 0.02; ///< By how much the next container is smaller than the best.
    double least_step = 2e-4; ///< A packing that gains less is most likely the best one again.
    double step_decay = 3;
    double first_effort = 2;
    double effort_growth = 1.5;
    double proof_share = 0.15;
    double least_reach = 0.1; ///< How far a proof aims from the bound towards the best size.
    double most_reach = 0.9;
    double reach_growth = 1.5;
    double counting_precision = 1e-10;
    double first_band_steps = 7; ///< In so many steps of the first length, the bound would double.
    double band_step_growth = 3;
    double band_precision = 0.01; ///< In radii of the smallest circle.
    double first_squeeze = 1e-2;
    double least_squeeze = 1e-5;
    double least_shortening = 1e-8;
    double squeeze_decay = 4;
    double squeeze_overlap = 0.01; ///< What a descent may leave, as a share of the squeeze.
    double squeeze_progress = 1e-3;
    double least_gain = 1e-13; ///< A smaller one is rounding.
    std::size_t most_nlp_circles = 400;
    int nlp_rounds = 4;
} tuning;

class Shrinking {
public:
    Shrinking(const Family& family, const CircleSet& circles, const Workers& workers, Random random,
              Budget& budget)
        : family_(family), circles_(circles), workers_(workers), random_(random), budget_(budget) {}

    Smallest run() {
        count();
        upper_ = family_.shelve(circles_.pattern.circle_radii(circles_.radii), packing_);
        construct();
        double effort = tuning.first_effort;
        double step = tuning.first_step;
        while (!is_over() && packing_.size() <= most_searched_circles) {
            const double before = upper_;
            if (decide(std::max(upper_ * (1 - step), std::midpoint(lower_, upper_)), effort) ==
                Verdict::fits) {
                step = std::max(step, 1 - upper_ / before);
                continue;
            }
            effort *= tuning.effort_growth;
            step = std::max(step / tuning.step_decay, tuning.least_step);
            raise_lower(tuning.proof_share * effort);
        }
        const Frame frame = family_.at(upper_).frame;
        for (Circle& circle : packing_)
            circle.centre = frame.to_user(circle.centre);
        return {upper_, std::min(lower_, upper_), packing_};
    }

private:
    [[nodiscard]] SharedRegion region_at(double scale) const { return family_.at(scale).region; }

    [[nodiscard]] bool is_over() const {
        return budget_.exhausted() || upper_ <= lower_ * (1 + tuning.closed_gap);
    }

    void count() {
        double area = 0;
        for (Size size{0}; size < circles_.pattern.sizes(); ++size)
            area += circles_.pattern.count(size) * circle_area(circles_.radii[size]);
        // A little below the bound by area, since circles may overlap by the tolerance.
        lower_ = 0.99 * family_.scale_of_area(area);
        for (double step = lower_ / 2;
             step > tuning.counting_precision * lower_ && !budget_.deadline().passed(); step /= 2) {
            const SharedRegion region = region_at(lower_ + step);
            if (decide_by_counting(*region, circles_.pattern, circles_.radii, region->tolerance()) ==
                Verdict::does_not_fit)
                lower_ += step;
        }
    }

    /// Packs in bands, going up from the bound in growing steps, then bisecting.
    void construct() {
        double failed = lower_;
        const double length_per_scale = family_.is_strip() ? 1 : region_at(1)->bounds().width();
        for (double step = lower_ / tuning.first_band_steps;
             !is_over() &&
             (upper_ - failed) * length_per_scale > tuning.band_precision * circles_.radii.back();
             step *= tuning.band_step_growth)
            if (const double scale = std::min(failed + step, std::midpoint(failed, upper_)); !build(scale))
                failed = scale;
        tighten();
    }

    bool build(double scale) {
        const SharedRegion region = region_at(scale);
        std::vector<Circle> circles = pack_in_bands({*region, region->tolerance() / 2}, circles_.pattern,
                                                    circles_.radii, family_.is_strip(), budget_);
        if (std::ssize(circles) < circles_.pattern.circles())
            return false;
        packing_ = std::move(circles);
        upper_ = scale;
        return true;
    }

    Verdict decide(double scale, double effort) {
        const SharedRegion region = region_at(scale);
        Fitting fitting(*region, circles_, region->tolerance(), workers_, random_.split(), moved_to(scale));
        fitting.limit_constructions(budget_);
        Budget share = budget_.part(effort);
        const Verdict verdict = fitting.run(share);
        if (verdict == Verdict::does_not_fit)
            lower_ = scale;
        if (verdict == Verdict::fits) {
            packing_ = fitting.packing();
            upper_ = scale;
            tighten();
        }
        return verdict;
    }

    /// Proofs get harder as the size nears the optimum, so each aims part of the way, and less far after a
    /// failure.
    void raise_lower(double effort) {
        for (Budget share = budget_.part(effort); !is_over() && !share.exhausted();) {
            const double scale = std::lerp(lower_, upper_, reach_);
            const SharedRegion region = region_at(scale);
            if (Prover(*region, circles_.pattern, circles_.radii, region->tolerance()).run(workers_, share) !=
                Prover::State::refuted) {
                reach_ = std::max(reach_ / 2, tuning.least_reach);
                return;
            }
            lower_ = scale;
            reach_ = std::min(reach_ * tuning.reach_growth, tuning.most_reach);
        }
    }

    /// The best packing's circles, with their centres scaled along with the container.
    [[nodiscard]] std::vector<Circle> moved_to(double scale) const {
        std::vector<Circle> circles = packing_;
        for (Circle& circle : circles)
            circle.centre = family_.stretched(circle.centre, scale / upper_);
        return circles;
    }

    /// Scales circles and container until something touches exactly, and keeps that if it is the smallest
    /// yet.
    bool adopt(std::vector<Circle> circles, double scale) {
        const SharedRegion region = region_at(scale);
        double factor = 0;
        for (const Circle& circle : circles) {
            const double distance = region->nearest_wall(circle.centre).distance;
            factor = std::max(factor, distance > 0 ? circle.radius / distance : bap::unlimited);
        }
        if (factor == bap::unlimited)
            return false;
        for_each_close_pair(circles, 2 * circles_.radii[0] * std::max(1 / factor - 1, 0.0),
                            [&](std::size_t a, std::size_t b) {
                                factor = std::max(factor, (circles[a].radius + circles[b].radius) /
                                                              length(circles[a].centre - circles[b].centre));
                                return true;
                            });
        if (!(scale * factor < upper_ * (1 - tuning.least_gain)))
            return false;
        for (Circle& circle : circles)
            circle.centre = factor * circle.centre;
        packing_ = std::move(circles);
        upper_ = scale * factor;
        return true;
    }

    /// A strip's width must stay, so no scaling can make up for an overlap: each step needs a true packing.
    void shorten() {
        for (double step = tuning.first_squeeze; step > tuning.least_shortening && !is_over();) {
            const double scale = std::max(upper_ * (1 - step), lower_);
            const SharedRegion region = region_at(scale);
            std::vector<Circle> circles = moved_to(scale);
            if (finish({*region, region->tolerance() / 2}, circles, budget_)) {
                packing_ = std::move(circles);
                upper_ = scale;
            } else {
                step /= 2;
            }
        }
    }

    /// Squeezes the best packing to its local optimum: by descents in smaller containers, then by Ipopt.
    void tighten() {
        if (packing_.size() > most_searched_circles)
            return;
        if (family_.is_strip()) {
            shorten();
            return;
        }
        for (double step = tuning.first_squeeze; step > tuning.least_squeeze && !is_over();) {
            const double scale = upper_ * (1 - step);
            std::vector<Circle> circles = moved_to(scale);
            const double before = upper_;
            descend(*region_at(scale), circles,
                    {.target = squared(tuning.squeeze_overlap * step * circles_.radii.back()),
                     .least_progress = tuning.squeeze_progress},
                    budget_);
            if (!adopt(std::move(circles), scale) || upper_ > before * (1 - step / 2))
                step /= tuning.squeeze_decay;
        }
        for (int round = 0;
             round < tuning.nlp_rounds && packing_.size() <= tuning.most_nlp_circles && !budget_.exhausted();
             ++round) {
            std::vector<Circle> circles = packing_;
            solve_verification_nlp(*region_at(upper_), circles, budget_);
            if (!adopt(std::move(circles), upper_))
                return;
        }
    }

    const Family& family_;
    const CircleSet& circles_;
    const Workers& workers_;
    Random random_;
    Budget& budget_;
    std::vector<Circle> packing_; ///< In the container of scale `upper_`.
    double upper_ = bap::unlimited;
    double lower_ = 0;
    double reach_ = 0.5;
};

} // namespace

Smallest find_smallest(const Family& family, const CircleSet& circles, const Workers& workers, Random random,
                       Budget& budget) {
    return Shrinking(family, circles, workers, random, budget).run();
}

} // namespace rcpp
