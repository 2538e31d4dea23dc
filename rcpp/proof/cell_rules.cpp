#include "rcpp/proof/cell_rules.hpp"

#include "rcpp/geometry/obstructed.hpp"
#include "rcpp/geometry/outline.hpp"
#include "rcpp/geometry/rectangle.hpp"
#include "rcpp/proof/counting.hpp"
#include "rcpp/proof/margin.hpp"
#include "rcpp/proof/power_cells.hpp"

#include <algorithm>
#include <numbers>
#include <optional>

// Any choice of shares is safe, because `PowerCells` admits only those for which the theorem holds.

namespace rcpp {
namespace {

using std::numbers::pi;

/// Keeps a share that was solved for on the right side of its condition.
constexpr double inside = 1 - 1e-9;

/// A large circle that is not admitted is tried again as a smaller one, which fits wherever it does.
constexpr double retry_ratio = 0.96;
constexpr int retries = 6;

/// The `pivot` is weighed as in a hexagonal lattice, and sets the wall's margin. The larger radii get what
/// their gaps can still pay for, and then the smaller ones.
std::optional<CountingRule> rule_around(const Region& region, std::span<const double> radii,
                                        std::size_t pivot) {
    const double share = inside * 2 * std::numbers::sqrt3 / pi * squared(radii[pivot]);
    PowerCells cells(region, inside * PowerCells::greatest_margin(region, radii[pivot], share));
    if (!cells.admit(radii[pivot], share))
        return std::nullopt;
    const auto weigh = [&](double radius) {
        const double greatest = inside * cells.greatest_share(radius);
        return cells.admit(radius, greatest) ? pi * greatest : 0;
    };
    std::vector<double> weights(radii.size());
    weights[pivot] = pi * share;
    for (std::size_t index = pivot; index-- > 0;) {
        double radius = radii[index];
        for (int tries = 0; tries <= retries && weights[index] == 0 && radius > radii[index + 1]; ++tries) {
            weights[index] = weigh(radius);
            radius *= retry_ratio;
        }
        // A larger circle may count as the next smaller one, which it contains.
        weights[index] = std::max(weights[index], weights[index + 1]);
    }
    // Lowering a weight keeps a rule true.
    for (std::size_t index = pivot + 1; index < radii.size() && weights[index - 1] > 0; ++index)
        weights[index] = std::min(weigh(radii[index]), weights[index - 1]);
    return CountingRule{std::move(weights), cells.capacity()};
}

/// Each blocked circle counts as the heaviest group of equal circles that surely fits into it.
CountingRule charged(CountingRule rule, std::span<const double> radii, std::span<const double> blocked) {
    for (const double room : blocked) {
        double heaviest = 0;
        for (std::size_t index = 0; index < radii.size(); ++index)
            heaviest = std::max(heaviest, rule.weights[index] * unit_circles_in(room / radii[index]));
        rule.capacity -= heaviest;
    }
    return rule;
}

} // namespace

CellRules::CellRules(const Region& region, std::span<const double> radii, double tolerance,
                     std::size_t most_anchors) {
    // The theorem knows two shapes. Any other gets the rules of its box, since a packing of it is one of the
    // box.
    const Rectangle box(region.bounds().width(), region.bounds().height());
    const Region& known = is_rectangle_or_disc(framed_hull(region)) ? framed_hull(region) : box;
    std::vector<double> shrunk;
    for (const std::size_t index : anchors_among(radii.size(), most_anchors)) {
        anchors_.push_back(radii[index]);
        shrunk.push_back(proof_radius(radii[index], tolerance));
    }
    for (std::size_t pivot = 0; pivot < shrunk.size(); ++pivot)
        if (std::optional<CountingRule> rule = rule_around(known, shrunk, pivot))
            rules_.push_back(charged(std::move(*rule), shrunk, blocked_radii_in(region)));
}

void CellRules::add_to(std::vector<CountingRule>& rules, std::span<const double> radii) const {
    for (const CountingRule& own : rules_) {
        CountingRule& rule = rules.emplace_back(CountingRule{{}, own.capacity});
        std::size_t anchor = 0;
        for (const double radius : radii) {
            while (anchor < anchors_.size() && anchors_[anchor] > radius)
                ++anchor;
            rule.weights.push_back(anchor < anchors_.size() ? own.weights[anchor] : 0);
        }
    }
}

} // namespace rcpp
