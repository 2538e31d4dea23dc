#include "rcpp/proof/counting.hpp"

#include "rcpp/geometry/obstructed.hpp"
#include "rcpp/geometry/outline.hpp"
#include "rcpp/proof/cell_rules.hpp"
#include "rcpp/proof/margin.hpp"

#include <algorithm>
#include <numbers>

namespace rcpp {
namespace {

using std::numbers::pi;
using std::numbers::sqrt3;

constexpr double hexagonal_density = pi / (2 * sqrt3);

/// Rules are made for at most this many of the radii, so that a thousand types stay cheap.
constexpr std::size_t most_anchors = 16;

/// For a single pattern, whose rules are not kept.
constexpr std::size_t most_cell_anchors = 6;

/// The densest that circles with radii in this ratio, at most 1, can cover the plane (Blind; Florian).
double plane_density(double ratio) {
    constexpr double blind_ratio = 0.743;
    if (ratio >= blind_ratio)
        return hexagonal_density;
    return (pi * squared(ratio) + 2 * (1 - squared(ratio)) * std::asin(ratio / (1 + ratio))) /
           (2 * ratio * std::sqrt(2 * ratio + 1));
}

/// Weighs the radii that are at least `least`, and ignores smaller circles. The capacity is that of the
/// region's hull, of which the `blocked` circles take their share.
template <class Weight>
CountingRule rule_down_to(double least, std::span<const double> radii, double capacity, Weight weight,
                          std::span<const double> blocked = {}) {
    CountingRule rule{std::vector<double>(radii.size()), capacity};
    for (std::size_t index = 0; index < radii.size() && radii[index] >= least; ++index)
        rule.weights[index] = weight(radii[index]);
    for (const double radius : blocked)
        rule.capacity -= radius >= least ? weight(radius) : 0;
    return rule;
}

/// By how many circles Oler's bound is too high, because right angles do not suit a hexagonal lattice. In a
/// smaller rectangle, several corners may share their waste. docs/corners.md has the proof.
double corner_loss(const Region& region, double radius) {
    constexpr double least_side = 10; // in radii
    constexpr double loss_per_corner = (2 - sqrt3) / (2 * sqrt3);
    const Box box = region.bounds();
    const bool is_roomy = std::min(box.width(), box.height()) >= least_side * radius;
    return outline_of(framed_hull(region)) == Outline::rectangle && is_roomy ? 4 * loss_per_corner : 0;
}

/// Replace each larger circle by as many small ones as fit into it, and count the centres.
CountingRule oler_rule(const Region& region, std::span<const double> radii, double small) {
    const double capacity =
        region.centre_domain(small).empty()
            ? 0
            : most_points(region.centre_measure(small), 2 * small, corner_loss(region, small));
    return rule_down_to(
        small, radii, capacity, [&](double radius) { return unit_circles_in(radius / small); },
        blocked_radii_in(region));
}

/// Thue's cells. Within 2ρ/√3 of its centre, a circle of radius ρ has an area of √12 ρ² that is nearer to it
/// than to any other such centre. Those points lie within 2ρ/√3 of the set of possible centres, and outside
/// each larger circle shrunk by (2/√3 − 1)ρ. A larger circle may count as either kind.
CountingRule thue_rule(const Region& region, std::span<const double> radii, double small) {
    const double reach = 2 * small / sqrt3;
    const Measure centres = region.centre_measure(small);
    const double capacity = centres.area + centres.perimeter * reach + circle_area(reach);
    return rule_down_to(
        small, radii, capacity,
        [&](double radius) {
            return std::max(2 * sqrt3 * squared(small) * unit_circles_in(radius / small),
                            circle_area(radius + small - reach));
        },
        blocked_radii_in(region));
}

/// Copies of a rectangle tile the plane, and pack it just as densely. Circles above the range are shrunk into
/// it.
CountingRule density_rule(const Region& region, std::span<const double> radii, double small, double large) {
    return rule_down_to(
        small, radii, plane_density(small / large) * framed_hull(region).floor_area(),
        [&](double radius) { return circle_area(std::min(radius, large)); }, blocked_radii_in(region));
}

} // namespace

/// A ring of them along the wall, and the same again inside.
double unit_circles_in(double radius) {
    constexpr int most_rings = 4;
    double count = 0;
    for (int ring = 0; radius - 2 * ring >= 1 && ring < most_rings; ++ring) {
        const double path = radius - 2 * ring - 1;
        count += path < 1 ? 1 : std::floor(pi / std::asin(1 / path));
    }
    return count;
}

double most_points(const Measure& set, double distance, double loss) {
    constexpr double rounding = 1e-9;
    const double points = 2 * set.area / (sqrt3 * squared(distance)) + set.perimeter / (2 * distance) + 1;
    return std::floor(points - loss + rounding);
}

std::vector<CountingRule> counting_rules(const Region& region, std::span<const double> true_radii,
                                         double tolerance) {
    std::vector<double> radii;
    for (const double radius : true_radii)
        radii.push_back(proof_radius(radius, tolerance));
    const double area = region.floor_area();
    std::vector<CountingRule> rules{rule_down_to(0, radii, area, circle_area)};

    const std::vector<std::size_t> anchors = anchors_among(radii.size(), most_anchors);
    for (const std::size_t small : anchors) {
        rules.push_back(oler_rule(region, radii, radii[small]));
        if (region.centre_domain(radii[small]).empty())
            continue;
        rules.push_back(thue_rule(region, radii, radii[small]));
        if (outline_of(framed_hull(region)) != Outline::rectangle)
            continue;
        // A narrower range with the same density would only weigh the large circles less.
        for (const std::size_t large : anchors) {
            rules.push_back(density_rule(region, radii, radii[small], radii[large]));
            if (plane_density(radii[small] / radii[large]) == hexagonal_density)
                break;
        }
    }
    return rules;
}

std::vector<CountingRule> all_counting_rules(const Region& region, std::span<const double> radii,
                                             double tolerance) {
    std::vector<CountingRule> rules = counting_rules(region, radii, tolerance);
    CellRules(region, radii, tolerance, most_cell_anchors).add_to(rules, radii);
    return rules;
}

Verdict decide_by_counting(const Region& region, const Pattern& pattern, std::span<const double> radii,
                           double tolerance) {
    std::vector<double> present;
    std::vector<int> counts;
    for (Size size{0}; size < pattern.sizes(); ++size) {
        if (pattern.count(size) > 0) {
            present.push_back(radii[size]);
            counts.push_back(pattern.count(size));
        }
    }
    const Pattern compact(counts);
    const auto is_broken = [&](const CountingRule& rule) {
        return compact.total(rule.weights) > rule.capacity;
    };
    return std::ranges::any_of(all_counting_rules(region, present, tolerance), is_broken)
               ? Verdict::does_not_fit
               : Verdict::unknown;
}

} // namespace rcpp
