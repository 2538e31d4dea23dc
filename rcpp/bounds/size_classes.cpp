#include "rcpp/bounds/size_classes.hpp"

#include "rcpp/geometry.hpp"
#include "rcpp/model/contents.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>

namespace rcpp {
namespace {

constexpr struct {
    /// The share of a slot's price that several smaller rings in a hole of that radius may seem to be worth.
    double hole_yield = 0.88;
    double least_rate = 0.1; ///< Of the greatest, so that worthless sizes may come back.
} tuning;
constexpr double tolerances_in_a_wall = 4;

/// What the rings count for in a bound, if prices are steps that begin at some of the outer radii.
class StepWorths {
public:
    StepWorths(const Instance& instance, const PriceCurve& prices) : prices_(prices) {
        std::map<double, double> rings;
        std::multimap<double, double> holes;
        for (const RingType& type : instance.types) {
            if (type.demand == 0)
                continue;
            rings[type.outer_radius] += static_cast<double>(type.demand);
            if (instance.rules.max_nesting != 1)
                holes.emplace(hole_radius(type, instance.rules), type.demand);
        }
        for (const auto& [radius, count] : rings) {
            radii_.push_back(radius);
            rings_.push_back(count);
            holes_.emplace_back();
        }
        for (const auto& [radius, count] : holes)
            if (const auto above = std::ranges::upper_bound(radii_, radius); above != radii_.begin())
                holes_[static_cast<std::size_t>(above - radii_.begin()) - 1].push_back(
                    {count, tuning.hole_yield * prices.at(radius)});
    }

    /// The distinct outer radii, smallest first.
    [[nodiscard]] std::span<const double> radii() const { return radii_; }

    /// For a step from `first` up to each later radius, and to the end: its rings' slots less its holes'
    /// values.
    [[nodiscard]] std::vector<double> steps_from(std::size_t first) const {
        const double price = prices_.at(radii_[first]);
        std::vector<double> worths;
        double worth = 0;
        for (std::size_t index = first; index < radii_.size(); ++index) {
            worth += rings_[index] * price;
            for (const Holes& holes : holes_[index])
                worth -= holes.count * std::max(price, holes.yield);
            worths.push_back(worth);
        }
        return worths;
    }

private:
    struct Holes {
        double count;
        double yield; ///< What several rings in one of them are worth.
    };

    const PriceCurve& prices_;
    std::vector<double> radii_;
    std::vector<double> rings_;
    std::vector<std::vector<Holes>> holes_; ///< By the largest radius that they take.
};

/// The outer radii to round down to, smallest first, by dynamic programming over where the steps begin.
std::vector<double> best_steps(const StepWorths& worths, std::size_t most) {
    const std::span radii = worths.radii();
    struct Choice {
        double worth = -std::numeric_limits<double>::infinity();
        std::size_t next = 0;
    };
    // By the first step's radius, and by the number of steps that may follow.
    std::vector choices(radii.size() + 1, std::vector<Choice>(most + 1));
    std::ranges::fill(choices.back(), Choice{0});
    for (std::size_t first = radii.size(); first-- > 0;) {
        const std::vector<double> step_worths = worths.steps_from(first);
        for (std::size_t next = first + 1; next <= radii.size(); ++next)
            for (std::size_t steps = 1; steps <= most; ++steps)
                if (const double worth = step_worths[next - first - 1] + choices[next][steps - 1].worth;
                    worth > choices[first][steps].worth)
                    choices[first][steps] = {worth, next};
    }
    std::size_t first = 0;
    for (std::size_t other = 1; other < radii.size(); ++other)
        first = choices[other][most].worth > choices[first][most].worth ? other : first;
    std::vector<double> steps;
    for (; first < radii.size(); first = choices[first][most--].next)
        steps.push_back(radii[first]);
    return steps;
}

} // namespace

PriceCurve::PriceCurve(std::span<const RingType> types, std::span<const double> slot_prices) {
    std::map<double, double> rates;
    double greatest = 0;
    for (std::size_t type = 0; type < types.size(); ++type) {
        const double radius = types[type].outer_radius;
        greatest = std::max(greatest, rates[radius] = slot_prices[type] / squared(radius));
    }
    for (const auto& [radius, rate] : rates)
        knots_.push_back({radius, greatest > 0 ? std::max(rate / greatest, tuning.least_rate) : 1});
}

double PriceCurve::at(double radius) const {
    if (knots_.empty())
        return squared(radius);
    const auto above = std::ranges::upper_bound(knots_, radius, {}, &Knot::radius);
    if (above == knots_.begin() || above == knots_.end())
        return squared(radius) * (above == knots_.begin() ? knots_.front() : knots_.back()).rate;
    const Knot& below = *std::prev(above);
    return squared(radius) *
           std::lerp(below.rate, above->rate, (radius - below.radius) / (above->radius - below.radius));
}

double least_class_wall(const Instance& instance) {
    double tolerance = 0;
    for (const Container& container : instance.containers)
        tolerance = std::max(tolerance, container.shape->tolerance());
    return tolerances_in_a_wall * tolerance;
}

std::vector<Certificate::Class> choose_classes(const Instance& instance, const PriceCurve& prices,
                                               std::size_t sizes, double hole_ratio) {
    const std::vector<double> steps = best_steps(StepWorths(instance, prices), sizes);
    const auto step_of = [&](double radius) {
        const auto above = std::ranges::upper_bound(steps, radius);
        return above == steps.begin() ? 0 : *std::prev(above);
    };
    const auto step_in = [&](double inner, double outer) {
        return instance.rules.max_nesting == 1
                   ? 0
                   : step_of(hole_radius({.inner_radius = inner, .outer_radius = outer}, instance.rules));
    };
    const double wall = least_class_wall(instance);
    std::multimap<std::pair<double, double>, std::size_t, std::greater<>> members; // by step and inner radius
    for (std::size_t index = 0; index < instance.types.size(); ++index)
        if (const RingType& type = instance.types[index];
            type.demand > 0 && step_of(type.outer_radius) - type.inner_radius >= wall)
            members.emplace(std::pair(step_of(type.outer_radius), type.inner_radius), index);

    // A hole is never rounded up so far that it takes a larger size. Those that take none are all alike.
    std::vector<Certificate::Class> classes;
    for (const auto& [radii, index] : members) {
        const auto [outer, inner] = radii;
        if (classes.empty() || classes.back().outer_radius != outer ||
            step_in(classes.back().inner_radius, outer) != step_in(inner, outer) ||
            (step_in(inner, outer) > 0 && inner < hole_ratio * classes.back().inner_radius))
            classes.push_back({inner, outer, {}});
        classes.back().types.push_back(index);
    }
    return classes;
}

} // namespace rcpp
