#include "rcpp/oracle/smallest.hpp"

#include "rcpp/geometry/close_pairs.hpp"
#include "rcpp/geometry/disc.hpp"
#include "rcpp/geometry/outline.hpp"
#include "rcpp/geometry/rectangle.hpp"
#include "rcpp/packing/bands.hpp"
#include "rcpp/packing/descent.hpp"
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
    double squeeze_decay = 4;
    double squeeze_overlap = 0.01; ///< What a descent may leave, as a share of the squeeze.
    double squeeze_progress = 1e-3;
    double least_gain = 1e-13; ///< A smaller one is rounding.
    std::size_t most_nlp_circles = 400;
    int nlp_rounds = 4;
} tuning;

/// A disc or a rectangle, by its measurements.
struct Shape {
    bool is_disc;
    double width; ///< A disc's diameter.
    double height;

    [[nodiscard]] Shape scaled(double factor) const { return {is_disc, factor * width, factor * height}; }
    [[nodiscard]] double size() const { return is_disc ? width / 2 : width; }
    [[nodiscard]] double tolerance() const { return region()->tolerance(); }

    [[nodiscard]] std::unique_ptr<Region> region() const {
        if (is_disc)
            return std::make_unique<Disc>(width / 2);
        return std::make_unique<Rectangle>(width, height);
    }
};

/// Works on scales: the container of scale s is the shape with every length times s.
class Shrinking {
public:
    Shrinking(const Shape& shape, const CircleSet& circles, const Workers& workers, Random random,
              Budget& budget)
        : shape_(shape), circles_(circles), workers_(workers), random_(random), budget_(budget) {}

    FitAnswer run() {
        count();
        shelve();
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
        return {Verdict::fits, shape_.scaled(upper_).region(), packing_, shape_.scaled(lower_).size()};
    }

private:
    [[nodiscard]] bool is_over() const {
        return budget_.exhausted() || upper_ <= lower_ * (1 + tuning.closed_gap);
    }

    void count() {
        double area = 0;
        for (Size size{0}; size < circles_.pattern.sizes(); ++size)
            area += circles_.pattern.count(size) * circle_area(circles_.radii[size]);
        // A little below the bound by area, since circles may overlap by the tolerance.
        lower_ = 0.99 * std::sqrt(area / shape_.region()->centre_measure(0).area);
        for (double step = lower_ / 2;
             step > tuning.counting_precision * lower_ && !budget_.deadline().passed(); step /= 2) {
            const Shape trial = shape_.scaled(lower_ + step);
            if (decide_by_counting(*trial.region(), circles_.pattern, circles_.radii, trial.tolerance()) ==
                Verdict::does_not_fit)
                lower_ += step;
        }
    }

    /// Shelves of the circles' bounding squares: poor, but sure and quick.
    void shelve() {
        const std::vector<double> radii = circles_.pattern.circle_radii(circles_.radii);
        const double width =
            2 * std::sqrt(std::inner_product(radii.begin(), radii.end(), radii.begin(), 0.0));
        Point next;
        Point far;
        for (const double radius : radii) {
            if (next.x > 0 && next.x + 2 * radius > width)
                next = {0, far.y};
            packing_.push_back({next + Point{radius, radius}, radius});
            next.x += 2 * radius;
            far = {std::max(far.x, next.x), std::max(far.y, next.y + 2 * radius)};
        }
        const bool is_disc = shape_.is_disc;
        upper_ = is_disc ? length(far) / shape_.width : std::max(far.x / shape_.width, far.y / shape_.height);
        for (Circle& circle : packing_)
            circle.centre = circle.centre - (is_disc ? 0.5 : 0) * far;
    }

    /// Packs in bands, going up from the bound in growing steps, then bisecting.
    void construct() {
        double failed = lower_;
        for (double step = lower_ / tuning.first_band_steps;
             !is_over() &&
             shape_.scaled(upper_ - failed).width > tuning.band_precision * circles_.radii.back();
             step *= tuning.band_step_growth)
            if (const double scale = std::min(failed + step, std::midpoint(failed, upper_)); !build(scale))
                failed = scale;
        tighten();
    }

    bool build(double scale) {
        const Shape trial = shape_.scaled(scale);
        std::vector<Circle> circles = pack_in_bands({*trial.region(), trial.tolerance() / 2},
                                                    circles_.pattern, circles_.radii, false, budget_);
        if (std::ssize(circles) < circles_.pattern.circles())
            return false;
        packing_ = std::move(circles);
        upper_ = scale;
        return true;
    }

    Verdict decide(double scale, double effort) {
        const Shape trial = shape_.scaled(scale);
        const std::unique_ptr<Region> region = trial.region();
        Fitting fitting(*region, circles_, trial.tolerance(), workers_, random_.split(), moved_to(scale));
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
            const Shape trial = shape_.scaled(scale);
            const std::unique_ptr<Region> region = trial.region();
            if (Prover(*region, circles_.pattern, circles_.radii, trial.tolerance()).run(workers_, share) !=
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
            circle.centre = (scale / upper_) * circle.centre;
        return circles;
    }

    /// Scales circles and container until something touches exactly, and keeps that if it is the smallest
    /// yet.
    bool adopt(std::vector<Circle> circles, double scale) {
        const std::unique_ptr<Region> region = shape_.scaled(scale).region();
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

    /// Squeezes the best packing to its local optimum: by descents in smaller containers, then by Ipopt.
    void tighten() {
        if (packing_.size() > most_searched_circles)
            return;
        for (double step = tuning.first_squeeze; step > tuning.least_squeeze && !is_over();) {
            const double scale = upper_ * (1 - step);
            std::vector<Circle> circles = moved_to(scale);
            const double before = upper_;
            descend(*shape_.scaled(scale).region(), circles,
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
            solve_verification_nlp(*shape_.scaled(upper_).region(), circles, budget_);
            if (!adopt(std::move(circles), upper_))
                return;
        }
    }

    Shape shape_;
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

FitAnswer find_smallest(const Region& shape, const CircleSet& circles, const Workers& workers, Random random,
                        Budget& budget) {
    const Box box = shape.bounds();
    return Shrinking({outline_of(shape) == Outline::disc, box.width(), box.height()}, circles, workers,
                     random, budget)
        .run();
}

} // namespace rcpp
