#include "rcpp/proof/power_cells.hpp"

#include "rcpp/geometry/outline.hpp"

#include <algorithm>
#include <array>
#include <numbers>
#include <span>
#include <utility>

// The level of a point is its squared distance from a centre, less that circle's share. A cell holds the
// points of the shrunken region whose level is least for its circle. The foot of an edge is its lowest point,
// were it extended. Its credit is the area that its circles' radii sweep from the foot on, less their shares.

namespace rcpp {
namespace {

using std::numbers::pi;

/// Covers the rounding of the region's area, and of a sum of weights that is compared with the capacity.
constexpr double capacity_rounding = 1e-8;

/// For smaller radii, the rounding of a disc's wall would outweigh what `CellRules` leaves to spare.
constexpr double least_ratio = 1e-3;

double signed_wall_radius(const Region& region) {
    return outline_of(region) == Outline::disc ? -region.bounds().high.x : 0;
}

/// How far a centre is from the line where its level equals that of another centre.
Rounded reach(Rounded distance, Rounded share, Rounded other_share) {
    return (squared(distance) + share - other_share) / (2 * distance);
}

} // namespace

PowerCells::PowerCells(const Region& region, double margin) : region_(&region), margin_(margin) {
    const Rounded radius = signed_wall_radius(region);
    sites_.push_back({radius, radius.value() < 0 ? squared(radius + margin) : 0});
}

/// By how much the squared distance of two circles that touch exceeds their shares.
Rounded PowerCells::spare(const Site& a, const Site& b) {
    return squared(a.radius + b.radius) - a.share - b.share;
}

/// Whether the three can touch each other around a gap. Only `c` may be the wall. Two circles whose radii sum
/// to a disc's lie on a diameter, and larger ones do not fit.
bool PowerCells::leave_gap(const Site& a, const Site& b, const Site& c) {
    return c.radius.value() >= 0 || a.radius.value() + b.radius.value() < -c.radius.value();
}

/// Of the circle through the points where three sites touch. They must leave a gap.
Rounded PowerCells::inradius_of(const Site& a, const Site& b, const Site& c) {
    const Rounded product = a.radius * b.radius;
    return root(c.radius.value() == 0 ? product : product * c.radius / (a.radius + b.radius + c.radius));
}

/// What the gap between three touching sites has beyond what it must pay. They must leave one.
Rounded PowerCells::excess(const Site& a, const Site& b, const Site& c) const {
    const Rounded inradius = inradius_of(a, b, c);
    const auto sector = [&](const Site& site) { return site.share * arctangent(inradius / site.radius); };
    if (c.radius.value() == 0)
        return (a.radius + b.radius - 2 * margin_) * inradius - sector(a) - sector(b);
    return (a.radius + b.radius + c.radius) * inradius - sector(a) - sector(b) - sector(c);
}

double PowerCells::greatest_margin(const Region& region, double radius, double share) {
    const Site circle{radius, share};
    const double wall = signed_wall_radius(region);
    if (!leave_gap(circle, circle, {wall, 0}))
        return 0;
    const double inradius = inradius_of(circle, circle, {wall, 0}).value();
    const double gap = 2 * (radius * inradius - share * std::atan(inradius / radius));
    if (wall == 0)
        return gap / (2 * inradius);
    return -wall - std::sqrt((-wall * inradius - gap) / std::atan(inradius / -wall));
}

double PowerCells::greatest_share(double radius) const {
    const Site weightless{radius, 0};
    double share = excess(weightless, weightless, weightless).value() / (pi / 2);
    const auto limit = [&](const Site& second, const Site& third, int copies) {
        if (!leave_gap(weightless, second, third))
            return;
        const double half_angle = std::atan(inradius_of(weightless, second, third).value() / radius);
        share = std::min(share, excess(weightless, second, third).value() / (copies * half_angle));
    };
    for (std::size_t a = 0; a < sites_.size(); ++a) {
        limit(weightless, sites_[a], 2);
        for (std::size_t b = 0; a > 0 && b <= a; ++b)
            limit(sites_[a], sites_[b], 1);
    }
    return share;
}

/// A point of a disc's wall that is below a circle's far level lies beyond that circle's centre, seen from
/// the disc's. A circle that is concentric with the disc has no such point. A straight wall has no far level.
bool PowerCells::is_below_far_level(double level, const Site& circle) const {
    const Site& wall = sites_.front();
    return !is_round() ||
           surely_less(level, wall.share - squared(wall.radius + circle.radius) - circle.share);
}

Rounded PowerCells::foot_level(std::size_t circle, std::size_t other, double gap) const {
    const Site& a = sites_[circle];
    const Site& b = sites_[other];
    return squared(other == 0 ? a.radius + gap - margin_
                              : reach(a.radius + b.radius + gap, a.share, b.share)) -
           a.share;
}

/// For two sites that touch. In a disc, the level must be below the circle's far level.
PowerCells::Piece PowerCells::piece(std::size_t circle, std::size_t other, double level) const {
    const Site& a = sites_[circle];
    const Site& b = sites_[other];
    const Rounded distance = a.radius + b.radius;
    const Rounded depth = other == 0 ? a.radius - margin_ : reach(distance, a.share, b.share);
    const Rounded rise = level + a.share - squared(depth);
    if (other == 0 && is_round()) {
        const Rounded from_pivot = -distance;
        const Rounded wall_radius = from_pivot + depth;
        const Rounded sag = rise / (2 * from_pivot);
        const Rounded aside = root(sag * (2 * wall_radius - sag));
        const Rounded at_centre = arctangent(aside / (depth - sag));
        const Rounded at_pivot = arctangent(aside / (wall_radius - sag));
        return {0.5 * (b.share * at_pivot - from_pivot * aside - a.share * at_centre), at_centre - at_pivot};
    }
    const Rounded aside = root(rise);
    const Rounded at_a = arctangent(aside / depth);
    if (other == 0)
        return {0.5 * (depth * aside - a.share * at_a), at_a};
    const Rounded at_b = arctangent(aside / (distance - depth));
    return {0.5 * (distance * aside - a.share * at_a - b.share * at_b), at_a + at_b};
}

/// The gap between two sites whose edge has this turn at this level. It grows as the turn falls.
Rounded PowerCells::gap_at(std::size_t circle, std::size_t other, double level, double turn) const {
    const Site& a = sites_[circle];
    const Site& b = sites_[other];
    const Rounded ahead = root(a.share + level) * cosine(Rounded(turn));
    if (other != 0)
        return root(a.share + level + b.share + level + 2 * root(b.share + level) * ahead) - a.radius -
               b.radius;
    if (is_round())
        return -b.radius - a.radius - root(a.share + level + b.share + 2 * (b.radius + margin_) * ahead);
    return ahead + margin_ - a.radius;
}

/// Condition 5 for a circle and the wall: up to their widest gap, no other circle is lower at their foot.
bool PowerCells::keeps_wall_foot(std::size_t circle) const {
    const Site& a = sites_[circle];
    const Site& wall = sites_.front();
    const Rounded to_wall = a.radius + edges_[index_of(circle, 0)].widest;
    double farthest = (to_wall - margin_).most();
    if (is_round()) {
        // Also where the circle's level equals the wall's, which may lie beyond the foot. The widest gap is
        // one at a vertex below the far level, so the circle is not concentric with the disc.
        const Rounded from_pivot = -wall.radius - to_wall;
        if (!surely_less(0, from_pivot))
            return false;
        farthest = std::max(farthest, (reach(from_pivot, wall.share, a.share) - from_pivot).most());
    }
    return std::ranges::all_of(std::span(sites_).subspan(1), [&](const Site& third) {
        return surely_less(2 * farthest * (to_wall - third.radius), spare(a, third) + 2 * a.share);
    });
}

/// Condition 5 for two circles. As the gap grows, the foot's level rises and its fraction of the way moves in
/// one direction. So the highest level is tried against both extreme fractions.
bool PowerCells::keeps_foot(std::size_t circle, std::size_t other) const {
    const Site& a = sites_[circle];
    const Site& b = sites_[other];
    const double widest = edges_[index_of(circle, other)].widest;
    const double twice_level = 2 * foot_level(circle, other, widest).most();
    const auto towards_b = [&](double gap) {
        const Rounded distance = a.radius + b.radius + gap;
        return reach(distance, a.share, b.share) / distance;
    };
    const std::array fractions{towards_b(0), towards_b(widest)};
    return std::ranges::all_of(std::span(sites_).subspan(1), [&](const Site& third) {
        const Rounded at_a = spare(a, third);
        const Rounded at_b = spare(b, third);
        return std::ranges::all_of(fractions, [&](Rounded fraction) {
            return surely_less(twice_level, at_a + fraction * (at_b - at_a));
        });
    });
}

/// Conditions 1 and 2, but for the far levels of other circles.
bool PowerCells::add_edge(std::size_t circle, std::size_t other) {
    const Site& a = sites_[circle];
    const Site& b = sites_[other];
    if (!(other == 0 ? surely_less(margin_, a.radius) : surely_less(0, spare(a, b))))
        return false;
    const double foot = foot_level(circle, other, 0).least();
    if (foot >= 0) {
        edges_.push_back({0, 0});
        return true;
    }
    // Between very large circles, it would be twice as far above 0 as the foot is below.
    constexpr double first_guess = 2.25;
    constexpr double least_guess = 1e-5; // of a share: nearer to 0, rounding would hide the credit's sign
    constexpr double growth = 1.04;
    constexpr int most_steps = 40;
    const double share = other == 0 ? a.share.value() : std::min(a.share.value(), b.share.value());
    double level = std::max(-first_guess * foot, least_guess * share);
    for (int step = 0; step <= most_steps && is_below_far_level(level, a); ++step, level *= growth) {
        if (surely_less(0, piece(circle, other, level).credit)) {
            edges_.push_back({level, 0});
            highest_level_ = std::max(highest_level_, level);
            return true;
        }
    }
    return false;
}

/// Conditions 3 and 4, for sites a ≥ b ≥ c. They ask nothing of three sites that have no low vertex.
bool PowerCells::add_vertex(std::size_t a, std::size_t b, std::size_t c) {
    // Below the far levels, both centres lie inside the circle whose diameter joins the vertex to the disc's
    // centre. So their radii sum to less than the disc's.
    if (c == 0 && is_round() && (sites_[a].radius + sites_[b].radius + sites_[c].radius).least() >= 0)
        return true;
    const std::array<std::pair<std::size_t, std::size_t>, 3> pairs{{{a, b}, {a, c}, {b, c}}};
    double level = 0;
    for (const auto& [circle, other] : pairs)
        level = std::max(level, edges_[index_of(circle, other)].paid_from);
    std::array<Rounded, 3> turns;
    for (std::size_t index = 0; index < 3; ++index) {
        const auto [circle, other] = pairs[index];
        if (foot_level(circle, other, 0).least() >= level)
            return true;
        turns[index] = piece(circle, other, level).turn;
    }
    // The three angles sum to at most 2π, so the turns sum to at least π.
    const Rounded half_circle = Rounded::nearest(pi);
    if (surely_less(turns[0] + turns[1] + turns[2], half_circle))
        return true;
    for (std::size_t index = 0; index < 3; ++index) {
        const auto [circle, other] = pairs[index];
        const double least_turn = (half_circle - turns[(index + 1) % 3] - turns[(index + 2) % 3]).least();
        double& widest = edges_[index_of(circle, other)].widest;
        widest = std::max(widest, gap_at(circle, other, level, std::max(least_turn, 0.0)).most());
    }
    return leave_gap(sites_[a], sites_[b], sites_[c]) &&
           surely_less(0, excess(sites_[a], sites_[b], sites_[c]));
}

bool PowerCells::add_last_site() {
    const std::size_t last = sites_.size() - 1;
    for (std::size_t other = 0; other <= last; ++other)
        if (!add_edge(last, other))
            return false;
    for (std::size_t circle = 1; circle <= last; ++circle)
        if (!is_below_far_level(highest_level_, sites_[circle]))
            return false;
    for (std::size_t second = 1; second <= last; ++second)
        for (std::size_t third = 0; third <= second; ++third)
            if (!add_vertex(last, second, third))
                return false;
    for (std::size_t circle = 1; circle <= last; ++circle)
        for (std::size_t other = 0; other <= circle; ++other)
            if (!(other == 0 ? keeps_wall_foot(circle) : keeps_foot(circle, other)))
                return false;
    return true;
}

bool PowerCells::admit(double radius, double share) {
    if (!std::isfinite(radius) || !std::isfinite(share) || !std::isfinite(margin_) || share <= 0 ||
        margin_ < 0)
        return false;
    if (radius < least_ratio * region_->centre_measure(0).perimeter / 4 ||
        (is_round() && radius >= -sites_.front().radius.value()))
        return false;
    PowerCells extended = *this;
    extended.sites_.push_back({radius, share});
    if (!extended.add_last_site())
        return false;
    *this = std::move(extended);
    return true;
}

/// A corner has two edges, and lies at least at the level that it has for a circle touching both walls.
double PowerCells::capacity() const {
    double corner = 0;
    for (std::size_t circle = 1; circle < sites_.size() && !is_round(); ++circle) {
        const Rounded level = 2 * squared(sites_[circle].radius - margin_) - sites_[circle].share;
        corner = std::min(corner, 2 * piece(circle, 0, std::max(level.least(), 0.0)).credit.least());
    }
    return (1 + capacity_rounding) * (region_->centre_measure(margin_).area - 4 * corner);
}

} // namespace rcpp
