#include "rcpp/packing/fullest.hpp"

#include "rcpp/packing/adapt.hpp"
#include "rcpp/packing/descent.hpp"
#include "rcpp/packing/search.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace rcpp {
namespace {

constexpr struct {
    double exponent = 2.2;    ///< Of the radius, for a circle's worth.
    double first_step = 0.01; ///< Of the worth. It shrinks with each failure.
    double least_step = 0.002;
    double first_descents = 15; ///< For a step. They grow with each failure.
    double growth = 1.5;
    double closest_chance = 0.3; ///< That the circle to make way is the one closest to the surplus.
    int trims = 4;
    int draws = 3;
} tuning;
constexpr double work_per_offered_circle = 2e-5;

/// Subsets of the offered circles, and their worth.
class Choices {
public:
    explicit Choices(std::span<const double> radii) : radii_(radii) {
        for (const double radius : radii)
            worths_.push_back(std::pow(radius, tuning.exponent));
    }

    [[nodiscard]] double worth_of(std::span<const Circle> circles) const { return choice_of(circles).worth; }

    /// Radii like those of the circles, falling, that are worth just more than the target, or else all.
    [[nodiscard]] std::vector<double> near(std::span<const Circle> circles, double target,
                                           Random& random) const {
        const Choice present = choice_of(circles);
        Choice best = changed(present, target, random);
        for (int draw = 1; draw < tuning.draws; ++draw)
            if (Choice other = changed(present, target, random); other.worth < best.worth)
                best = std::move(other);
        std::ranges::sort(best.taken);
        std::vector<double> radii;
        for (const std::size_t index : best.taken)
            radii.push_back(radii_[index]);
        return radii;
    }

private:
    struct Choice {
        std::vector<std::size_t> taken;
        std::vector<std::size_t> spare;
        double worth = 0;
    };

    [[nodiscard]] Choice choice_of(std::span<const Circle> circles) const {
        std::vector<double> present(circles.size());
        std::ranges::transform(circles, present.begin(), &Circle::radius);
        std::ranges::sort(present, std::greater{});
        Choice choice;
        for (std::size_t index = 0; index < radii_.size(); ++index) {
            const bool is_taken =
                choice.taken.size() < present.size() && present[choice.taken.size()] == radii_[index];
            (is_taken ? choice.taken : choice.spare).push_back(index);
            choice.worth += is_taken ? worths_[index] : 0;
        }
        return choice;
    }

    static std::size_t pull(std::vector<std::size_t>& from, std::size_t place) {
        const std::size_t index = std::exchange(from[place], from.back());
        from.pop_back();
        return index;
    }

    /// Takes spare circles until the target is passed, and then gives up what it can of the surplus.
    [[nodiscard]] Choice changed(Choice choice, double target, Random& random) const {
        std::vector<std::size_t> added;
        while (!choice.spare.empty() && (added.empty() || choice.worth < target))
            choice.worth +=
                worths_[added.emplace_back(pull(choice.spare, random.below(choice.spare.size())))];
        for (int trim = 0; trim < tuning.trims && !choice.taken.empty(); ++trim)
            lighten(choice, choice.worth - target, random);
        std::ranges::copy(added, std::back_inserter(choice.taken));
        return choice;
    }

    /// Drops a circle, or takes a smaller spare one for it, and loses at most `surplus`.
    void lighten(Choice& choice, double surplus, Random& random) const {
        std::size_t place = random.below(choice.taken.size());
        if (random.chance(tuning.closest_chance)) {
            const auto dropped = [&](std::size_t index) {
                return worths_[index] <= surplus ? worths_[index] : 0;
            };
            place = static_cast<std::size_t>(std::ranges::max_element(choice.taken, {}, dropped) -
                                             choice.taken.begin());
        }
        std::size_t& taken = choice.taken[place];
        const double kept = worths_[taken] - surplus;
        if (kept <= 0) {
            choice.worth -= worths_[choice.spare.emplace_back(pull(choice.taken, place))];
            return;
        }
        std::size_t* lightest = &taken;
        for (std::size_t& spare : choice.spare)
            lightest = worths_[spare] >= kept && worths_[spare] < worths_[*lightest] ? &spare : lightest;
        choice.worth += worths_[*lightest] - worths_[taken];
        std::swap(taken, *lightest);
    }

    std::span<const double> radii_;
    std::vector<double> worths_;
};

} // namespace

void make_fuller(const Site& site, std::vector<Circle>& circles, std::span<const double> offered,
                 Random random, Budget& budget) {
    const Choices choices(offered);
    double step = tuning.first_step;
    double descents = tuning.first_descents;
    while (circles.size() < std::min(offered.size(), most_searched_circles) && !budget.exhausted()) {
        const double target = (1 + step) * choices.worth_of(circles);
        const auto vary = [&](std::span<const Circle> present, Random& dice) {
            budget.spend(work_per_offered_circle * static_cast<double>(offered.size()));
            return choices.near(present, target, dice);
        };
        BasinHopping search(site, adapt(site, circles, vary(circles, random), random, budget),
                            random.split());
        search.allow(vary);
        if (Budget part = budget.part(descents * descent_work(circles.size() + 1)); search.run(part)) {
            circles = search.circles();
        } else {
            step = std::max(step / tuning.growth, tuning.least_step);
            descents *= tuning.growth;
        }
    }
}

} // namespace rcpp
