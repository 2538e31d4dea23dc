#include "rcpp/oracle/least_rectangle.hpp"

#include "rcpp/geometry/rectangle.hpp"
#include "rcpp/oracle/smallest.hpp"
#include "rcpp/proof/counting.hpp"

namespace rcpp {
namespace {

constexpr struct {
    int first_widths = 12; ///< Evenly spread on a logarithmic scale.
    double first_effort = 3;
    double effort_growth = 1.04;
    double near_chance = 0.3; ///< That a width is drawn near a side of the best rectangle.
    double snap_chance = 0.7;
    double nearness = 0.05;
    double closed_gap = 1e-6;
    double proof_share = 0.2;
    double narrowest_band = 1e-7; ///< Of the shorter sides that one refutation covers, relatively.
    double first_reach = 0.5;     ///< How far a proof aims from the bound towards the best area.
    double work_per_band = 0.05;
} proportions;

/// Solves strips of many widths, and keeps the best.
class Proportioning {
public:
    Proportioning(const CircleSet& circles, const Workers& workers, Random random, Budget& budget)
        : circles_(circles), workers_(workers), random_(random), budget_(budget),
          narrowest_(2 * circles.radii[circles.pattern.size_of(0)]) {
        for (const double radius : circles.pattern.circle_radii(circles.radii))
            best_.least_area += 0.99 * circle_area(radius); // circles may overlap by the tolerance
    }

    LeastRectangle run() {
        double effort = proportions.first_effort;
        try_width(std::max(narrowest_, std::sqrt(best_.least_area)), effort);
        for (int tries = 0; !is_over(); ++tries, effort *= proportions.effort_growth) {
            try_width(next_width(tries), effort);
            raise_bound(proportions.proof_share * effort);
        }
        return best_;
    }

private:
    [[nodiscard]] double area() const {
        return best_.circles.empty() ? bap::unlimited : best_.sides.x * best_.sides.y;
    }

    [[nodiscard]] bool is_over() const {
        return budget_.exhausted() || area() <= best_.least_area * (1 + proportions.closed_gap);
    }

    /// Rows of equal circles, straight or staggered, fit best into a multiple of their radius.
    double snapped(double width) {
        const auto circle =
            static_cast<int>(random_.below(static_cast<std::size_t>(circles_.pattern.circles())));
        const double radius = circles_.radii[circles_.pattern.size_of(circle)];
        const double stretched = width * (random_.chance(0.5) ? 1 : random_.uniform(1, 2));
        return random_.chance(proportions.snap_chance)
                   ? std::max(narrowest_, radius * std::round(stretched / radius))
                   : width;
    }

    double next_width(int tries) {
        const double span = std::sqrt(area()) / narrowest_;
        if (tries < proportions.first_widths)
            return narrowest_ * std::pow(span, tries / (proportions.first_widths - 1.0));
        if (!random_.chance(proportions.near_chance))
            return snapped(narrowest_ * std::pow(span, random_.uniform()));
        const double side = random_.chance(0.5) ? best_.sides.x : best_.sides.y;
        const double change =
            std::pow(random_.uniform(), 4) * random_.uniform(-proportions.nearness, proportions.nearness);
        return std::max(narrowest_, side * (1 + change));
    }

    void try_width(double width, double effort) {
        Budget share = budget_.part(effort);
        Smallest found = find_smallest(Family::strips(width), circles_, workers_, random_.split(), share);
        // The packing may leave part of the width unused.
        double left = width;
        double right = 0;
        for (const auto& [centre, radius] : found.circles) {
            left = std::min(left, std::max(centre.x - radius, 0.0));
            right = std::max(right, std::min(centre.x + radius, width));
        }
        // A smaller container has a smaller tolerance, of which the packing may use a half.
        if (right - left < 0.75 * width && found.scale < width)
            std::tie(left, right) = std::pair(0.0, width);
        if ((right - left) * found.scale >= area())
            return;
        const bool is_upright = found.scale > right - left;
        for (Circle& circle : found.circles)
            circle.centre =
                is_upright ? Point{circle.centre.y, circle.centre.x - left} : circle.centre - Point{left, 0};
        best_.sides = {std::max(found.scale, right - left), std::min(found.scale, right - left)};
        best_.circles = std::move(found.circles);
    }

    /// A rectangle of at most this area, whose shorter side is from `low` to `high`, lies in one of area /
    /// low by `high`. A band that is not refuted is halved.
    bool refutes(double area, double low, double high, Budget& budget) {
        budget.spend(proportions.work_per_band);
        const Rectangle cover(area / low, high);
        if (decide_by_counting(cover, circles_.pattern, circles_.radii, cover.tolerance()) ==
            Verdict::does_not_fit)
            return true;
        if (cover.floor_area() < this->area()) {
            Budget share = budget.part(budget.left() / 4);
            if (Prover(cover, circles_.pattern, circles_.radii, cover.tolerance()).run(workers_, share) ==
                Prover::State::refuted)
                return true;
        }
        const double middle = std::sqrt(low * high);
        return !budget.exhausted() && high > low * (1 + proportions.narrowest_band) &&
               refutes(area, low, middle, budget) && refutes(area, middle, high, budget);
    }

    void raise_bound(double effort) {
        // The check lets the largest circle cross both walls by the tolerance of the longest rectangle.
        for (Budget share = budget_.part(effort); !is_over() && !share.exhausted();) {
            const double aim = std::lerp(best_.least_area, area(), reach_);
            const double low = narrowest_ - 4 * relative_tolerance * aim / narrowest_;
            if (low < narrowest_ / 2 || !refutes(aim, low, std::max(std::sqrt(aim), narrowest_), share)) {
                reach_ = std::max(reach_ * 0.7, 0.05);
                return;
            }
            best_.least_area = aim;
            reach_ = proportions.first_reach;
        }
    }

    const CircleSet& circles_;
    const Workers& workers_;
    Random random_;
    Budget& budget_;
    double narrowest_;
    double reach_ = proportions.first_reach;
    LeastRectangle best_;
};

} // namespace

LeastRectangle find_least_rectangle(const CircleSet& circles, const Workers& workers, Random random,
                                    Budget& budget) {
    return Proportioning(circles, workers, random, budget).run();
}

} // namespace rcpp
