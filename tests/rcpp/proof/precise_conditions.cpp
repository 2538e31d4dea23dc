#include "precise_conditions.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace rcpp {
namespace {

using Real = PreciseConditions::Real;

constexpr Real straight_angle = std::numbers::pi_v<Real>;

/// The angle between the sides a and b of a triangle.
Real angle_opposite(Real a, Real b, Real c) {
    return std::acos(std::clamp((a * a + b * b - c * c) / (2 * a * b), -1.0L, 1.0L));
}

/// Two kinds of circle, or one and the wall if `b` is null.
struct SitePair {
    const PreciseConditions& all;
    const PreciseConditions::Kind* a;
    const PreciseConditions::Kind* b;

    [[nodiscard]] bool is_curved() const { return b == nullptr && all.disc_radius > 0; }
    [[nodiscard]] Real inner_radius() const { return all.disc_radius - all.margin; }
    [[nodiscard]] Real off_centre(Real gap) const { return all.disc_radius - a->radius - gap; }

    [[nodiscard]] Real far_level(Real gap) const {
        return inner_radius() * inner_radius() - off_centre(gap) * off_centre(gap) - a->share;
    }

    [[nodiscard]] Real to_foot(Real gap) const {
        if (b == nullptr)
            return a->radius + gap - all.margin;
        const Real distance = a->radius + b->radius + gap;
        return distance / 2 + (a->share - b->share) / (2 * distance);
    }

    [[nodiscard]] Real foot_level(Real gap) const { return to_foot(gap) * to_foot(gap) - a->share; }

    [[nodiscard]] Real credit(Real level) const {
        const Real arm = std::sqrt(a->share + level);
        if (is_curved()) {
            const Real arc = angle_opposite(inner_radius(), off_centre(0), arm);
            const Real swept = straight_angle - angle_opposite(arm, off_centre(0), inner_radius());
            return inner_radius() * (inner_radius() * arc - off_centre(0) * std::sin(arc)) - a->share * swept;
        }
        const auto side = [&](const SitePair& pair) {
            const Real swept = std::acos(pair.to_foot(0) / std::sqrt(pair.a->share + level));
            return (pair.a->share + level) * std::sin(2 * swept) / 2 - pair.a->share * swept;
        };
        return side(*this) + (b != nullptr ? side({all, b, a}) : 0);
    }

    /// Which τ is taken is a choice, so this follows `PowerCells`. Negative if there is none.
    [[nodiscard]] Real paid_from() const {
        if (foot_level(0) >= 0)
            return 0;
        Real level =
            std::max(-2.25L * foot_level(0), 1e-5L * std::min(a->share, (b != nullptr ? b : a)->share));
        for (int step = 0; step <= 40; ++step, level *= 1.04L)
            if (credit(level) >= 0)
                return level;
        return -1;
    }

    [[nodiscard]] Real span(Real level, Real gap) const {
        const Real arm = std::sqrt(a->share + level);
        if (b != nullptr)
            return angle_opposite(arm, std::sqrt(b->share + level), a->radius + b->radius + gap);
        return is_curved()
                   ? straight_angle - angle_opposite(arm, inner_radius(), std::max(off_centre(gap), 0.0L))
                   : std::acos(std::max(-to_foot(gap) / arm, -1.0L));
    }

    [[nodiscard]] Real widest(Real level, Real greatest_span) const {
        Real gap = 0;
        Real step = a->radius + (b != nullptr ? b->radius : 0) + std::sqrt(level);
        for (int halvings = 0; halvings < 66; ++halvings, step /= 2)
            if (span(level, gap + step) < std::min(greatest_span, straight_angle))
                gap += step;
        return gap;
    }

    [[nodiscard]] bool keeps_foot(Real gap, const PreciseConditions::Kind& c) const {
        const auto m = [&](const PreciseConditions::Kind& kind) {
            return (kind.radius + c.radius) * (kind.radius + c.radius) - kind.share - c.share;
        };
        if (b == nullptr) {
            const Real h =
                is_curved() ? std::max(to_foot(gap), far_level(gap) / (2 * off_centre(gap))) : to_foot(gap);
            return 2 * h * (a->radius + gap - c.radius) < m(*a) + 2 * a->share;
        }
        return std::ranges::all_of(std::array{0.0L, gap}, [&](Real each) {
            const Real t = to_foot(each) / (a->radius + b->radius + each);
            return 2 * foot_level(gap) < (1 - t) * m(*a) + t * m(*b);
        });
    }
};

/// The area between three sites that touch, less their sectors.
Real unspent_area(const SitePair& pair, const PreciseConditions::Kind* c) {
    const auto& [all, a, b] = pair;
    const Real ab = a->radius + b->radius;
    if (c == nullptr && all.disc_radius == 0) {
        const Real at_a = std::acos((a->radius - b->radius) / ab);
        return (ab * std::sin(at_a) * (ab - 2 * all.margin) - a->share * at_a -
                b->share * (straight_angle - at_a)) /
               2;
    }
    const Real ac = c != nullptr ? a->radius + c->radius : all.disc_radius - a->radius;
    const Real bc = c != nullptr ? b->radius + c->radius : all.disc_radius - b->radius;
    const Real at_a = angle_opposite(ab, ac, bc);
    const Real at_b = angle_opposite(ab, bc, ac);
    const Real at_c = angle_opposite(ac, bc, ab);
    const Real triangle = ac * bc * std::sin(at_c);
    if (c != nullptr)
        return (triangle - a->share * at_a - b->share * at_b - c->share * at_c) / 2;
    return (pair.inner_radius() * pair.inner_radius() * at_c - triangle - a->share * (straight_angle - at_a) -
            b->share * (straight_angle - at_b)) /
           2;
}

int broken_by_triple(const SitePair& pair, const PreciseConditions::Kind* c) {
    const std::array pairs{pair, SitePair{pair.all, pair.a, c}, SitePair{pair.all, pair.b, c}};
    Real level = 0;
    for (const SitePair& each : pairs)
        level = std::max(level, each.paid_from());
    Real spare_angle = 2 * straight_angle;
    for (const SitePair& each : pairs) {
        if (each.foot_level(0) >= level)
            return 0;
        spare_angle -= each.span(level, 0);
    }
    if (spare_angle < 0)
        return 0;
    if (unspent_area(pair, c) < 0)
        return 4;
    for (const SitePair& each : pairs) {
        const Real gap = each.widest(level, each.span(level, 0) + spare_angle);
        for (const PreciseConditions::Kind& third : pair.all.kinds)
            if (!each.keeps_foot(gap, third))
                return 5;
    }
    return 0;
}

} // namespace

int PreciseConditions::broken() const {
    std::vector<SitePair> pairs;
    for (const Kind& a : kinds) {
        pairs.push_back({*this, &a, nullptr});
        for (const Kind* b = kinds.data(); b <= &a; ++b)
            pairs.push_back({*this, &a, b});
    }
    for (const auto& [all, a, b] : pairs)
        if (b != nullptr ? std::pow(a->radius + b->radius, 2) <= a->share + b->share : a->radius <= margin)
            return 1;
    for (const SitePair& pair : pairs) {
        const Real level = pair.paid_from();
        const auto is_too_high = [&](const Kind& kind) {
            return disc_radius > 0 && level >= SitePair{*this, &kind, nullptr}.far_level(0);
        };
        if (level < 0 || std::ranges::any_of(kinds, is_too_high))
            return 2;
    }
    for (const SitePair& pair : pairs)
        for (const SitePair& third : pairs)
            if (pair.b != nullptr && third.a == pair.b)
                if (const int condition = broken_by_triple(pair, third.b); condition != 0)
                    return condition;
    for (const SitePair& pair : pairs) // without a low vertex, the widest gap is 0
        if (!std::ranges::all_of(kinds, [&](const Kind& third) { return pair.keeps_foot(0, third); }))
            return 5;
    return 0;
}

} // namespace rcpp
