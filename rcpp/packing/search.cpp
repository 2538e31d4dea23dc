#include "rcpp/packing/search.hpp"

#include "rcpp/packing/adapt.hpp"
#include "rcpp/packing/crystal.hpp"
#include "rcpp/packing/finish.hpp"
#include "rcpp/packing/moves.hpp"
#include "rcpp/packing/vacancy.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace rcpp {
namespace {

constexpr struct {
    double acceptance = 1.1;
    double improvement = 1.05; ///< A smaller gain does not put off the restart.
    double variation_chance = 0.15;
    double idle_hops = 10;
    double idle_hops_per_circle = 5;
    std::size_t least_crystal = 15; ///< Circles.
    double crystal_ratio = 0.75;    ///< Of their smallest radius to the largest.
    double crystal_chance = 0.8;    ///< Of the restarts.
    int crystals = 10;              ///< Tried at such a restart.
    double crystal_share = 0.8;     ///< Of the area, that the similar circles must have.
    double crystal_noise = 0.05;    ///< In radii.
} tuning;

/// The radii that are close to the largest, falling, if they are many and have most of the area. Else none.
std::vector<double> crystal_radii(std::span<const Circle> circles) {
    std::vector<double> radii;
    double area = 0;
    for (const Circle& circle : circles) {
        radii.push_back(circle.radius);
        area += squared(circle.radius);
    }
    std::ranges::sort(radii, std::greater{});
    while (!radii.empty() && radii.back() < tuning.crystal_ratio * radii.front())
        radii.pop_back();
    if (radii.size() < tuning.least_crystal ||
        std::inner_product(radii.begin(), radii.end(), radii.begin(), 0.0) < tuning.crystal_share * area)
        radii.clear();
    return radii;
}

} // namespace

BasinHopping::BasinHopping(const Site& site, std::vector<Circle> start, Random random)
    : site_(site), random_(random), circles_(std::move(start)),
      inflation_(circles_.empty() ? 0 : std::ranges::min(circles_, {}, &Circle::radius).radius) {}

bool BasinHopping::run(Budget& budget) {
    bool fits = circles_.empty() || hop(budget);
    while (!fits && !budget.exhausted())
        fits = hop(budget);
    return fits;
}

bool BasinHopping::hop(Budget& budget) {
    if (++idle_hops_ > tuning.idle_hops + tuning.idle_hops_per_circle * static_cast<double>(circles_.size()))
        restart();
    std::vector<Circle> trial = circles_;
    if (crystals_left_ > 0 && energy_ < bap::unlimited) {
        --crystals_left_;
        crystallise(trial, budget);
    } else if (energy_ < bap::unlimited) {
        perturb(trial, budget);
    }
    const double rival = tuning.acceptance * energy_;
    const double energy = inflation_.descend(site_.region, trial, rival, budget);
    if (energy < std::min(inflation_.near_miss(trial.size()), unfinishable_energy_)) {
        if (site_.accepts(trial) || finish(site_, trial, budget)) {
            circles_ = std::move(trial);
            return true;
        }
        unfinishable_energy_ = Inflation::retry_energy * energy;
    }
    if (energy < least_energy_ / tuning.improvement) {
        least_energy_ = energy;
        idle_hops_ = 0;
    }
    if (energy < rival) {
        circles_ = std::move(trial);
        energy_ = energy;
    }
    return false;
}

void BasinHopping::perturb(std::vector<Circle>& circles, Budget& budget) {
    if (variation_ && random_.chance(tuning.variation_chance)) {
        if (const std::vector<double> radii = variation_(circles, random_); !radii.empty()) {
            circles = adapt(site_, std::move(circles), radii, random_, budget);
            return;
        }
    }
    move_at_random(site_, circles, random_, budget);
}

/// The large circles form a crystal, sorted by size along some direction, and the others go to its vacancies.
void BasinHopping::crystallise(std::vector<Circle>& circles, Budget& budget) {
    const std::vector<double> large = crystal_radii(circles);
    if (large.empty())
        return;
    const double mean = std::accumulate(large.begin(), large.end(), 0.0) / static_cast<double>(large.size());
    std::vector<Point> points = random_crystal(site_, mean, large.size(), random_);
    while (points.size() > large.size())
        points.erase(points.begin() + static_cast<std::ptrdiff_t>(random_.below(points.size())));
    const Point direction{std::pow(random_.uniform(-1, 1), 5), std::pow(random_.uniform(-1, 1), 5)};
    std::ranges::sort(points, {}, [&](Point point) { return dot(direction, point); });

    std::vector<Circle> crystal;
    for (const Point point : points)
        crystal.push_back(
            {point + tuning.crystal_noise * mean * Point{random_.uniform(-1, 1), random_.uniform(-1, 1)},
             large[crystal.size()]});
    std::vector<double> radii(circles.size());
    std::ranges::transform(circles, radii.begin(), &Circle::radius);
    std::ranges::sort(radii, std::greater{});
    circles = adapt(site_, std::move(crystal), radii, random_, budget);
}

void BasinHopping::restart() {
    for (Circle& circle : circles_)
        circle.centre = random_centre(site_, site_.centre_box(circle.radius), circle.radius, random_);
    energy_ = least_energy_ = unfinishable_energy_ = bap::unlimited;
    idle_hops_ = 0;
    crystals_left_ =
        !crystal_radii(circles_).empty() && random_.chance(tuning.crystal_chance) ? tuning.crystals : 0;
}

void BasinHopping::try_crystals_first() {
    crystals_left_ = !crystal_radii(circles_).empty() ? tuning.crystals : 0;
}

} // namespace rcpp
