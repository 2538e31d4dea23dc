#include "rcpp/packing/descent.hpp"

#include "rcpp/packing/lbfgs.hpp"
#include "rcpp/packing/neighbours.hpp"
#include "rcpp/packing/overlap.hpp"

#include <algorithm>
#include <utility>

namespace rcpp {
namespace {

constexpr int iterations_per_review = 6;
constexpr double reviews_to_catch_up = 4; ///< A rival is out of reach if the present pace needs more.
constexpr int most_backtracks = 12;
constexpr double sufficient_decrease = 1e-4;
constexpr double strip_height_in_mean_radii = 5.5;

/// Single precision resolves overlaps down to this share of the greatest coordinate.
constexpr double least_single_overlap = 5e-5;

constexpr double work_per_evaluation = 1e-4;
constexpr double work_per_evaluation_and_circle = 1.5e-5;
constexpr double work_per_listed_pair = 2.5e-7;
constexpr double most_listed_pairs_per_circle = 500;
constexpr double work_per_sorted_circle = 6e-5;
constexpr double typical_evaluations = 40;

/// Orders the circles along a snake through horizontal strips, so that a block's circles share neighbours.
void sort_into_strips(std::vector<Circle>& circles) {
    double height = 0;
    for (const Circle& circle : circles)
        height += strip_height_in_mean_radii * circle.radius / static_cast<double>(circles.size());
    using Key = std::pair<long, double>;
    std::vector<std::pair<Key, Circle>> keyed;
    keyed.reserve(circles.size());
    for (const Circle& circle : circles) {
        const auto strip = static_cast<long>(circle.centre.y / height + 1e6);
        keyed.push_back({{strip, strip % 2 == 0 ? circle.centre.x : -circle.centre.x}, circle});
    }
    std::ranges::sort(keyed, {}, &std::pair<Key, Circle>::first);
    std::ranges::transform(keyed, circles.begin(), &std::pair<Key, Circle>::second);
}

template <class Real>
class Descent {
public:
    Descent(const Region& region, std::span<const Circle> circles, double inflation, Budget& budget)
        : region_(region), budget_(budget), at_(circles, inflation), trial_(at_), neighbours_(region, at_),
          gradient_(at_.coordinates.size()), trial_gradient_(gradient_.size()), direction_(gradient_.size()),
          lbfgs_(gradient_.size()), energy_(evaluate(at_, gradient_)) {}

    [[nodiscard]] double energy() const { return energy_; }

    /// Moves the circles, which must be those that it began with, unless they are at the target already.
    void run(std::span<Circle> circles, const DescentOptions& options) {
        if (energy_ <= options.target)
            return;
        double reviewed = energy_;
        for (int iteration = 1; iteration <= options.most_iterations && energy_ > options.target && iterate();
             ++iteration) {
            if (iteration % iterations_per_review != 0)
                continue;
            const double gain = std::exchange(reviewed, energy_) - energy_;
            if (gain < options.least_progress * energy_ ||
                gain * reviews_to_catch_up < energy_ - options.rival || budget_.deadline().passed())
                break;
        }
        for (std::size_t index = 0; index < circles.size(); ++index)
            circles[index].centre = at_.centre(index);
    }

private:
    /// Returns whether the energy fell.
    bool iterate() { return line_search() || (std::exchange(lbfgs_.stored, 0) > 0 && line_search()); }

    bool line_search() {
        const double slope = find_direction(lbfgs_, gradient_, direction_);
        double step = 1;
        for (int backtracks = 0; slope < 0 && backtracks < most_backtracks; ++backtracks) {
            std::ranges::transform(
                at_.coordinates, direction_, trial_.coordinates.begin(),
                [length = static_cast<Real>(step)](Real from, Real way) { return from + length * way; });
            const double energy = evaluate(trial_, trial_gradient_);
            if (energy <= energy_ + sufficient_decrease * step * slope) {
                remember(lbfgs_, {at_.coordinates, gradient_}, {trial_.coordinates, trial_gradient_});
                std::swap(at_.coordinates, trial_.coordinates);
                std::swap(gradient_, trial_gradient_);
                energy_ = energy;
                return true;
            }
            // The lowest point of the parabola through what is known, kept away from both ends.
            const double lowest = -slope * step / (2 * (energy - energy_ - slope * step));
            step *= lowest > 0.1 ? std::min(lowest, 0.5) : 0.1;
        }
        return false;
    }

    double evaluate(const CircleArrays<Real>& circles, std::span<Real> gradient) {
        const auto count = static_cast<double>(circles.count);
        const double listing = neighbours_.update(circles) ? work_per_listed_pair * count *
                                                                 std::min(count, most_listed_pairs_per_circle)
                                                           : 0;
        budget_.spend(work_per_evaluation + work_per_evaluation_and_circle * count + listing);

        double energy = overlap(circles, neighbours_.pairs(), neighbours_.plain_walls(), gradient);
        for (const auto [circle, wall] : neighbours_.walls())
            energy += wall_overlap(region_, wall, circles, circle, gradient);
        return energy;
    }

    const Region& region_;
    Budget& budget_;
    CircleArrays<Real> at_;
    CircleArrays<Real> trial_;
    Neighbours<Real> neighbours_;
    std::vector<Real> gradient_;
    std::vector<Real> trial_gradient_;
    std::vector<Real> direction_;
    Lbfgs<Real> lbfgs_;
    double energy_;
};

template <class Real>
double descend_in(const Region& region, std::span<Circle> circles, const DescentOptions& options,
                  Budget& budget) {
    Descent<Real> descent(region, circles, options.inflation, budget);
    descent.run(circles, options);
    return descent.energy();
}

} // namespace

double descend(const Region& region, std::vector<Circle>& circles, const DescentOptions& options,
               Budget& budget) {
    if (circles.size() > most_unlisted_circles)
        sort_into_strips(circles);
    const auto count = static_cast<double>(circles.size());
    budget.spend(work_per_sorted_circle * count);

    // Single precision is twice as fast, and most descents end far from a packing.
    const auto [low, high] = region.bounds();
    const double extent = std::max({-low.x, -low.y, high.x, high.y});
    if (extent > 1e-6 && extent < 1e6) {
        const double resolved = count * squared(least_single_overlap * extent);
        DescentOptions rough = options;
        rough.target = std::max(options.target, resolved);
        if (const double energy = descend_in<float>(region, circles, rough, budget); energy > resolved)
            return energy;
    }
    return descend_in<double>(region, circles, options, budget);
}

double descent_work(std::size_t circles) {
    return typical_evaluations *
           (work_per_evaluation + work_per_evaluation_and_circle * static_cast<double>(circles));
}

} // namespace rcpp
