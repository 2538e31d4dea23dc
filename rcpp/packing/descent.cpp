#include "rcpp/packing/descent.hpp"

#include "rcpp/packing/combine.hpp"
#include "rcpp/packing/lbfgs.hpp"
#include "rcpp/packing/neighbours.hpp"
#include "rcpp/packing/overlap.hpp"

#include <algorithm>
#include <utility>

namespace rcpp {
namespace {

constexpr int iterations_per_review = 6;
constexpr double reviews_to_catch_up = 5; ///< A rival is out of reach if the present pace needs more.
constexpr int most_backtracks = 12;
constexpr double sufficient_decrease = 1e-4;
constexpr double strip_height_in_mean_radii = 4;
constexpr std::size_t most_unsorted_circles = 3 * block_size;

constexpr double work_per_evaluation = 3e-4;
constexpr double work_per_evaluation_and_circle = 4.3e-5;
constexpr double work_per_listed_pair = 7.5e-7;
constexpr double most_listed_pairs_per_circle = 500;
constexpr double work_per_sorted_circle = 2.5e-4;
constexpr double typical_evaluations = 60;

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

class Descent {
public:
    Descent(const Region& region, std::span<const Circle> circles, double inflation, Budget& budget)
        : region_(region), budget_(budget), arrays_(circles, inflation), neighbours_(region, arrays_),
          at_(arrays_.coordinates), trial_(at_.size()), gradient_(at_.size()), trial_gradient_(at_.size()),
          direction_(at_.size()), lbfgs_(at_.size()), energy_(evaluate(at_, gradient_)) {}

    [[nodiscard]] double energy() const { return energy_; }
    [[nodiscard]] Point centre(std::size_t circle) const {
        return {at_[circle], at_[at_.size() / 2 + circle]};
    }

    /// Returns whether the energy fell.
    bool iterate() {
        if (line_search())
            return true;
        if (lbfgs_.is_empty())
            return false;
        lbfgs_.forget();
        return line_search();
    }

private:
    bool line_search() {
        const double slope = lbfgs_.direction(gradient_, direction_);
        double step = 1;
        for (int backtracks = 0; slope < 0 && backtracks < most_backtracks; ++backtracks) {
            combine(trial_, {1, at_}, {step, direction_}, direction_);
            const double energy = evaluate(trial_, trial_gradient_);
            if (energy <= energy_ + sufficient_decrease * step * slope) {
                lbfgs_.remember(at_, trial_, gradient_, trial_gradient_);
                std::swap(at_, trial_);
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

    double evaluate(std::span<const double> at, std::span<double> gradient) {
        const auto count = static_cast<double>(arrays_.count);
        const double listing = neighbours_.update(at) ? work_per_listed_pair * count *
                                                            std::min(count, most_listed_pairs_per_circle)
                                                      : 0;
        budget_.spend(work_per_evaluation + work_per_evaluation_and_circle * count + listing);

        double energy = pair_overlap(at, arrays_.radii, neighbours_.pairs(), gradient);
        const std::size_t ys = arrays_.radii.size();
        for (const auto [circle, index] : neighbours_.walls()) {
            const Wall wall = region_.wall(index, {at[circle], at[ys + circle]});
            const double overlap = std::max(arrays_.radii[circle] - wall.distance, 0.0);
            energy += overlap * overlap;
            gradient[circle] -= 2 * overlap * wall.inward.x;
            gradient[ys + circle] -= 2 * overlap * wall.inward.y;
        }
        return energy;
    }

    const Region& region_;
    Budget& budget_;
    CircleArrays arrays_;
    Neighbours neighbours_;
    std::vector<double> at_;
    std::vector<double> trial_;
    std::vector<double> gradient_;
    std::vector<double> trial_gradient_;
    std::vector<double> direction_;
    Lbfgs lbfgs_;
    double energy_;
};

} // namespace

double descend(const Region& region, std::vector<Circle>& circles, const DescentOptions& options,
               Budget& budget) {
    if (circles.size() > most_unsorted_circles)
        sort_into_strips(circles);
    budget.spend(work_per_sorted_circle * static_cast<double>(circles.size()));
    Descent descent(region, circles, options.inflation, budget);
    double reviewed = descent.energy();
    for (int iteration = 1;
         iteration <= options.most_iterations && descent.energy() > options.target && descent.iterate();
         ++iteration) {
        if (iteration % iterations_per_review != 0)
            continue;
        const double gain = std::exchange(reviewed, descent.energy()) - descent.energy();
        if (gain < options.least_progress * descent.energy() ||
            gain * reviews_to_catch_up < descent.energy() - options.rival || budget.deadline().passed())
            break;
    }
    for (std::size_t index = 0; index < circles.size(); ++index)
        circles[index].centre = descent.centre(index);
    return descent.energy();
}

double descent_work(std::size_t circles) {
    return typical_evaluations *
           (work_per_evaluation + work_per_evaluation_and_circle * static_cast<double>(circles));
}

} // namespace rcpp
