#include "rcpp/proof/power_cells.hpp"

#include "precise_conditions.hpp"
#include "property.hpp"
#include "rcpp/geometry/disc.hpp"
#include "rcpp/geometry/outline.hpp"
#include "rcpp/geometry/rectangle.hpp"
#include "rcpp/support/random.hpp"

#include <array>
#include <limits>
#include <map>
#include <optional>

// The words are those of docs/bounds.md. Unlike `PowerCells`, these tests work with coordinates.

namespace rcpp {
namespace {

using std::numbers::pi;
using std::numbers::sqrt3;

constexpr double inside = 1 - 1e-9;
constexpr double hexagonal_share = inside * 2 * sqrt3 / pi;

PowerCells around_unit_circles(const Region& region) {
    PowerCells cells(region, inside * PowerCells::greatest_margin(region, 1, hexagonal_share));
    EXPECT_TRUE(cells.admit(1, hexagonal_share));
    return cells;
}

double most_unit_circles(const Region& region) {
    return around_unit_circles(region).capacity() / (pi * hexagonal_share);
}

TEST(PowerCells, EqualOlersBoundInARectangle) {
    for (const double width : {0.0, 0.5, 18.0, 300.0}) {
        for (const double height : {0.0, sqrt3, 40.0}) {
            const double oler = width * height / (2 * sqrt3) + (width + height) / 2 + 1;
            const double most = most_unit_circles(Rectangle(width + 2, height + 2));
            EXPECT_GE(most, oler);
            EXPECT_LT(most, oler * (1 + 1e-7));
        }
    }
}

TEST(PowerCells, AllowExactlySevenCirclesInADiscOfThreeRadii) {
    EXPECT_GE(most_unit_circles(Disc(3)), 7);
    EXPECT_LT(most_unit_circles(Disc(3)), 7 + 1e-6);
    EXPECT_LT(most_unit_circles(Disc(2.999)), 7);
}

TEST(PowerCells, RefuseMoreThanAGapPaysFor) {
    const Rectangle square(20, 20);
    const Disc disc(10);
    for (const Region* region : std::array<const Region*, 2>{&square, &disc}) {
        const double margin = PowerCells::greatest_margin(*region, 1, hexagonal_share);
        EXPECT_FALSE(PowerCells(*region, 1.001 * margin).admit(1, hexagonal_share));
        EXPECT_FALSE(PowerCells(*region, 0).admit(1, 1.001 * hexagonal_share));
        for (const double radius : {0.8, 1.3}) {
            PowerCells cells = around_unit_circles(*region);
            const double share = cells.greatest_share(radius);
            const double capacity = cells.capacity();
            EXPECT_FALSE(cells.admit(radius, 1.001 * share));
            EXPECT_EQ(cells.capacity(), capacity);
            EXPECT_TRUE(cells.admit(radius, inside * share));
        }
    }
}

TEST(PowerCells, RefuseWhatTheTheoremDoesNotCover) {
    constexpr double not_a_number = std::numeric_limits<double>::quiet_NaN();
    constexpr double infinity = std::numeric_limits<double>::infinity();
    const Rectangle square(20, 20);
    const Disc disc(10);
    for (const Region* region : std::array<const Region*, 2>{&square, &disc}) {
        for (const double bad : {-1.0, not_a_number, infinity}) {
            EXPECT_FALSE(PowerCells(*region, bad).admit(1, 1)) << bad;
            EXPECT_FALSE(PowerCells(*region, 0).admit(bad, 1)) << bad;
            EXPECT_FALSE(PowerCells(*region, 0).admit(1, bad)) << bad;
        }
        EXPECT_FALSE(PowerCells(*region, 1).admit(1, 0.01));
        EXPECT_FALSE(PowerCells(*region, 0).admit(1e-3, 1e-6));
    }
    EXPECT_FALSE(PowerCells(disc, 0).admit(10, 1));
    EXPECT_FALSE(PowerCells(disc, 0).admit(9.9, 101));
}

// Radii 1 and 1 lie on a diameter of a disc of radius 2, and so do 1.25 and 0.75. Their gap at the wall has
// no inradius. The share is large enough for the three edges to have their feet below level 0.
TEST(PowerCells, AskNothingOfTwoCirclesThatSpanADisc) {
    for (const double stretch : {-1e-3, -2e-16, 0.0, 3e-16, 1e-9}) {
        const Disc disc(2 * (1 + stretch));
        PowerCells equal(disc, 0.1);
        EXPECT_TRUE(equal.admit(1, 1.1)) << stretch;
        EXPECT_GE(equal.capacity(), 2 * pi * 1.1);
        PowerCells unequal(disc, 0.1);
        EXPECT_TRUE(unequal.admit(1.25, 1.65) && unequal.admit(0.75, 0.58)) << stretch;
        EXPECT_GE(unequal.capacity(), pi * (1.65 + 0.58));
    }
}

// A circle that all but fills a disc is all but concentric with it, and its cell is the whole of K.
TEST(PowerCells, GiveACircleThatFillsADiscNoMoreThanTheDisc) {
    for (const double room : {2e-16, 1e-12, 1e-8, 1e-4}) {
        for (const double margin : {0.0, 0.1}) {
            const Disc disc(1);
            if (room > 1e-15) { // else rounding may have put it at the very centre
                EXPECT_TRUE(PowerCells(disc, margin).admit(1 - room, 0.999 * squared(1 - margin))) << room;
            }
            EXPECT_FALSE(PowerCells(disc, margin).admit(1 - room, (1 + 1e-15) * squared(1 - margin))) << room;
        }
    }
}

/// Unit circles and a second kind. `numbers` are its radius, its share over its squared radius, and the
/// margin. The one at index `moved` is multiplied by a factor.
struct Offer {
    double disc_radius = 0;
    std::array<double, 3> numbers{};
    std::size_t moved = 0;

    [[nodiscard]] PreciseConditions at(double factor) const {
        std::array now = numbers;
        now[moved] *= factor;
        const auto [radius, density, margin] = now;
        return {disc_radius, margin, {{1, 0.99 * hexagonal_share}, {radius, density * squared(radius)}}};
    }

    [[nodiscard]] bool is_admitted(double factor) const {
        const Disc disc(disc_radius);
        const Rectangle square(50, 50);
        const PreciseConditions conditions = at(factor);
        PowerCells cells(disc_radius > 0 ? static_cast<const Region&>(disc) : square,
                         static_cast<double>(conditions.margin));
        return std::ranges::all_of(conditions.kinds, [&](const PreciseConditions::Kind& kind) {
            return cells.admit(static_cast<double>(kind.radius), static_cast<double>(kind.share));
        });
    }
};

// Bisection finds the last double that is admitted. There, a check without a margin errs half of the time.
TEST(PowerCells, StopJustShortOfWhereAConditionFailsWithMoreDigits) {
    Random random(1);
    std::map<int, int> limits_by_condition;
    for (int trial = 0; trial < 1500; ++trial) {
        const Offer offer{
            random.chance(0.3) ? 0 : 1 + std::exp(random.uniform(-0.5, 5)),
            {std::exp(random.uniform(-0.4, 1)), random.uniform(0.9, 1.1), random.uniform(0, 0.14)},
            random.below(3)};
        double good = 1;
        double bad = offer.moved == 0 && random.chance(0.7) ? 0.2 : 8;
        if (!offer.is_admitted(good) || offer.is_admitted(bad))
            continue;
        for (int step = 0; step < 60; ++step)
            (offer.is_admitted((good + bad) / 2) ? good : bad) = (good + bad) / 2;
        ASSERT_EQ(offer.at(good).broken(), 0) << trial;
        const int limit = offer.at(bad + (bad > 1 ? 1e-6 : -1e-6)).broken();
        ASSERT_NE(limit, 0) << trial;
        ++limits_by_condition[limit];
    }
    for (const int condition : {2, 4, 5})
        EXPECT_GE(limits_by_condition[condition], 20) << condition;
}

/// Where `holds` turns from true to false.
template <class Predicate>
double bisect(double low, double high, Predicate holds) {
    for (int step = 0; step < 44; ++step)
        (holds((low + high) / 2) ? low : high) = (low + high) / 2;
    return high;
}

struct Seed {
    double radius = 0;
    double share = 0;
    Point centre;

    [[nodiscard]] double level(Point at) const { return squared_length(at - centre) - share; }

    /// This circle's side of a straight edge.
    [[nodiscard]] double credit(Point foot, Point end) const {
        const double area = std::abs(cross(foot - centre, end - centre));
        return (area - share * std::atan2(area, dot(foot - centre, end - centre))) / 2;
    }
};

/// Tries the steps of the proof at single vertices, for radii that were admitted. A missing seed is wall 0.
class VertexAudit {
public:
    VertexAudit(const Region& region, double margin, std::vector<Seed> kinds)
        : region_(region), margin_(margin), kinds_(std::move(kinds)) {}

    /// Of three circles, or two and the wall, at random gaps.
    void check_random_vertex(Random& random) const {
        const auto kind = [&] { return kinds_[random.below(kinds_.size())]; };
        const auto gap = [&] { return random.chance(0.4) ? 0 : 2 * std::pow(random.uniform(), 4); };
        Seed a = kind();
        std::optional<Seed> third;
        if (random.chance(0.5)) {
            third = kind();
            a.centre = {a.radius + third->radius + gap(), 0};
        } else {
            a.centre = {a.radius + gap() - region_.wall(0, {}).distance, 0};
            if (a.centre.x >= 0 && outline_of(region_) == Outline::disc)
                return;
        }
        const double to_a = gap();
        if (const std::optional<Seed> b = beside(kind(), a, to_a, third, gap())) {
            check_vertex(a, *b, third, 1);
            if (!third && outline_of(region_) == Outline::disc)
                check_vertex(a, *b, third, -1);
        }
    }

private:
    static constexpr double noise = 1e-9;

    [[nodiscard]] double gap_between(const Seed& a, const std::optional<Seed>& b) const {
        return (b ? length(a.centre - b->centre) - b->radius : region_.wall(0, a.centre).distance) - a.radius;
    }

    [[nodiscard]] Point foot_of(const Seed& a, const std::optional<Seed>& b) const {
        if (!b) {
            const Wall wall = region_.wall(0, a.centre);
            return a.centre - (wall.distance - margin_) * wall.inward;
        }
        const Point along = b->centre - a.centre;
        return a.centre + (0.5 + (a.share - b->share) / (2 * squared_length(along))) * along;
    }

    /// Rolls a circle around `a`, clockwise and away from `b`, until it is clear of that too.
    [[nodiscard]] std::optional<Seed> beside(Seed circle, const Seed& a, double to_a,
                                             const std::optional<Seed>& b, double to_b) const {
        const Point towards = foot_of(a, b) - a.centre;
        const Point arm = (circle.radius + a.radius + to_a) / length(towards) * towards;
        const auto too_near = [&](double angle) {
            circle.centre = a.centre + std::cos(angle) * arm - std::sin(angle) * turned(arm);
            return gap_between(circle, b) < to_b;
        };
        return too_near(bisect(0, pi, too_near)) ? std::nullopt : std::optional(circle);
    }

    [[nodiscard]] double credit(const Seed& a, const std::optional<Seed>& b, Point end) const {
        const Point foot = foot_of(a, b);
        if (b)
            return a.credit(foot, end) + b->credit(foot, end);
        if (outline_of(region_) != Outline::disc)
            return a.credit(foot, end);
        const double arc = std::atan2(std::abs(cross(foot, end)), dot(foot, end));
        return a.credit(foot, end) + squared_length(foot) * (arc - std::sin(arc)) / 2;
    }

    /// A third circle comes nearest to the foot if it touches both.
    void check_foot(const Seed& a, const std::optional<Seed>& b) const {
        const Point foot = foot_of(a, b);
        for (const Seed& kind : kinds_)
            if (const std::optional<Seed> third = beside(kind, a, 0, b, 0))
                RC_ASSERT(third->level(foot) > a.level(foot) - noise);
    }

    /// Seen from `a` to `b`, the third site is on the left. `side` is 1 for that end of their edge, else -1.
    void check_vertex(const Seed& a, const Seed& b, const std::optional<Seed>& third, double side) const {
        const Point foot = foot_of(a, b);
        const Point along = side / length(b.centre - a.centre) * turned(b.centre - a.centre);
        const auto is_on_edge = [&](double distance) {
            const Point at = foot + distance * along;
            return third ? a.level(at) < third->level(at) : region_.wall(0, at).distance > margin_;
        };
        constexpr double far = 200;
        const double start = third ? -far : 0;
        if (is_on_edge(far) || !is_on_edge(start))
            return;
        const Point vertex = foot + bisect(start, far, is_on_edge) * along;
        const std::array credits{credit(a, b, vertex), credit(a, third, vertex), credit(b, third, vertex)};
        if (a.level(vertex) >= 0 && std::ranges::min(credits) > -noise)
            return;
        RC_ASSERT(side > 0);
        RC_ASSERT(credits[0] + credits[1] + credits[2] > -noise);
        check_foot(a, b);
        check_foot(a, third);
        check_foot(b, third);
    }

    const Region& region_;
    double margin_;
    std::vector<Seed> kinds_;
};

/// Offers radii with shares around the greatest, so that it is `admit` that keeps them sound.
void audit_random_shares(const Region& region, Random& random) {
    const auto factor = [&] { return random.chance(0.6) ? inside : random.uniform(0.85, 1.03); };
    const double first_share = factor() * hexagonal_share;
    const double margin = (random.chance(0.3) ? random.uniform() : factor()) *
                          PowerCells::greatest_margin(region, 1, first_share);
    PowerCells cells(region, margin);
    if (!cells.admit(1, first_share))
        return;
    std::vector<Seed> kinds{{1, first_share, {}}};
    for (int offer = 0; offer < 3; ++offer) {
        const double radius = std::exp(random.uniform(-1.5, 1.5));
        const double share = factor() * cells.greatest_share(radius);
        if (cells.admit(radius, share))
            kinds.push_back({radius, share, {}});
    }
    const VertexAudit audit(region, margin, std::move(kinds));
    for (int vertex = 0; vertex < 200; ++vertex)
        audit.check_random_vertex(random);
}

RC_GTEST_PROP(PowerCells, LeaveNoVertexInDebtInARectangle, ()) {
    Random random(draw_seed());
    audit_random_shares(Rectangle(50, 50), random);
}

RC_GTEST_PROP(PowerCells, LeaveNoVertexInDebtInADisc, ()) {
    Random random(draw_seed());
    audit_random_shares(Disc(1 + std::exp(random.uniform(-0.5, 3))), random);
}

// With one circle exactly at the centre, as many others as fit around it fill the ring up to the wall.
TEST(PowerCells, AllowARingAroundAConcentricCircle) {
    int admitted = 0;
    for (int circles = 5; circles <= 40; ++circles) {
        const double path = 1 / std::sin(pi / circles);
        const Disc disc(path + 1);
        PowerCells cells = around_unit_circles(disc);
        const double share = inside * cells.greatest_share(path - 1);
        if (cells.admit(path - 1, share)) {
            ++admitted;
            EXPECT_LE(pi * (share + circles * hexagonal_share), cells.capacity()) << circles;
        }
    }
    EXPECT_GE(admitted, 5);
}

} // namespace
} // namespace rcpp
