#include "rcpp/proof/counting.hpp"

#include "property.hpp"
#include "rcpp/container.hpp"
#include "rcpp/optima.hpp"
#include "rcpp/packing/greedy.hpp"
#include "rcpp/packing/lattice.hpp"
#include "rcpp/proof/cell_rules.hpp"
#include "tight_packing.hpp"

#include <numeric>

namespace rcpp {
namespace {

Verdict count_unit_circles(const Region& region, int circles) {
    return decide_by_counting(region, Pattern(std::array{circles}), std::array{1.0}, 1e-8);
}

using std::numbers::pi;
using std::numbers::sqrt3;

constexpr double tolerance = 1e-10;

/// The greatest part of a rule's capacity that these numbers of circles take.
double fullest(const std::vector<CountingRule>& rules, const std::vector<double>& counts) {
    double most = 0;
    for (const CountingRule& rule : rules)
        most = std::max(most, std::inner_product(counts.begin(), counts.end(), rule.weights.begin(), 0.0) /
                                  rule.capacity);
    return most;
}

std::vector<CountingRule> cell_rules(const Region& region, const std::vector<double>& radii) {
    std::vector<CountingRule> rules;
    CellRules(region, radii, tolerance, radii.size()).add_to(rules, radii);
    return rules;
}

std::vector<CountingRule> all_rules(const Region& region, const std::vector<double>& radii) {
    std::vector<CountingRule> rules = counting_rules(region, radii, tolerance);
    std::ranges::copy(cell_rules(region, radii), std::back_inserter(rules));
    return rules;
}

/// Of the triangle between three circles that touch.
double triangle_area(double a, double b, double c) {
    return std::sqrt(a * b * c * (a + b + c));
}

TEST(Counting, OlerIsExactOnARowAndOnATriangle) {
    EXPECT_EQ(count_unit_circles(Rectangle(20, 2), 10), Verdict::unknown);
    EXPECT_EQ(count_unit_circles(Rectangle(19.99, 2), 10), Verdict::does_not_fit);
    EXPECT_EQ(most_points({sqrt3 / 4 * 9, 9}, 1), 10);
    EXPECT_EQ(most_points({sqrt3 / 4 * 9, 9}, 1.001), 9);
}

// Each corner loses what a square of four circles has over two triangles, halved.
TEST(Counting, ChargesEachCornerOfARoomyRectangleHalfTheWasteOfASquare) {
    const double loss = 4 * (4 - 2 * triangle_area(1, 1, 1)) / 2 / (2 * sqrt3);
    // The side at which Oler's bound, less that loss, is 41.
    const double side = 2 + sqrt3 * (std::sqrt(1 + 2 / sqrt3 * (40 + loss)) - 1);
    EXPECT_EQ(count_unit_circles(Rectangle(side + 1e-6, side + 1e-6), 41), Verdict::unknown);
    EXPECT_EQ(count_unit_circles(Rectangle(side - 1e-6, side - 1e-6), 41), Verdict::does_not_fit);
}

TEST(Counting, ChargesNoCornersThatShareTheirWaste) {
    for (int columns = 1; columns < 12; ++columns)
        for (int rows = 1; rows <= columns; ++rows)
            EXPECT_EQ(count_unit_circles(Rectangle(2 * columns, 2 * rows), columns * rows), Verdict::unknown);
}

TEST(Counting, ChargesNoCornersOfATriangle) {
    const double side = 2 * (9 + sqrt3);
    const SharedRegion triangle = polygon({{0, 0}, {side, 0}, {side / 2, side * sqrt3 / 2}}).shape;
    EXPECT_EQ(count_unit_circles(*triangle, 55), Verdict::unknown);
    EXPECT_EQ(count_unit_circles(*triangle, 56), Verdict::does_not_fit);
}

TEST(Counting, RefutesMoreThanAreaDoes) {
    EXPECT_EQ(count_unit_circles(Disc(10), 89), Verdict::does_not_fit);
    const Pattern mixed(std::array{1000, 3000}); // 91.7% of the area
    EXPECT_EQ(decide_by_counting(Rectangle(100, 100), mixed, std::array{1.0, 0.8}, 1e-7),
              Verdict::does_not_fit);
}

TEST(Counting, AllowsAFullGridBesideACircleOfAnySize) {
    for (const int side : {1, 30, 500, 1000})
        for (const double small : {0.17, 0.01, 2e-6 * side})
            EXPECT_EQ(decide_by_counting(Rectangle(2 * side, 2 * side), Pattern(std::array{side * side, 1}),
                                         std::array{1.0, small}, 2e-9 * side),
                      Verdict::unknown);
}

TEST(Counting, AllowsEveryProvenOptimum) {
    for (const Optimum& optimum : proven_optima())
        EXPECT_EQ(count_unit_circles(*optimum.region(), optimum.circles), Verdict::unknown) << optimum;
}

TEST(Counting, AllowsACircleThatFillsADisc) {
    for (const double small : {0.9, 0.5, 0.3, 0.1, 1e-3}) {
        const double filled = fullest(all_rules(Disc(1), {1, small}), {1, 0});
        EXPECT_LE(filled, 1) << small;
        EXPECT_GT(filled, 1 - 1e-6) << small;
    }
}

TEST(Counting, AllowsAHexagonalLatticeWithLittleToSpare) {
    for (const double rows : {1, 2, 31, 900, 10000}) {
        const Rectangle region(2 * rows + 1, 2 + (rows - 1) * sqrt3);
        const double filled = fullest(all_rules(region, {1}), {rows * rows});
        EXPECT_LE(filled, 1) << rows;
        EXPECT_GT(filled, 1 - 0.6 / rows) << rows;
    }
}

// In the periodic packing with this ratio, a small circle touches four large ones and a small one. A square
// that is laid over it at random holds these counts on average, so no true rule forbids them.
TEST(Counting, AllowsACompactPackingOfTwoSizesWithLittleToSpare) {
    constexpr double small = 0.6375559772;
    ASSERT_NEAR(6 * std::asin(1 / (1 + small)) + 2 * std::acos(small / (1 + small)), 2 * pi, 1e-9);
    const double area_per_pair = 3 * triangle_area(1, 1, small) + triangle_area(1, small, small);
    for (const double side : {600.0, 1e5}) {
        const double pairs = squared(side - 2) / area_per_pair;
        const double filled = fullest(all_rules(Rectangle(side, side), {1, small}), {pairs, pairs});
        EXPECT_LE(filled, 1) << side;
        EXPECT_GT(filled, 0.9998 - 4 / side) << side;
    }
}

// Florian's bound is the density between one large and two small circles. Blind's ratio is that at which a
// heptagon around a large circle and a pentagon around a small one have the area of two hexagons.
TEST(Counting, ClaimsTheDensitiesOfFlorianAndBlind) {
    const auto polygon = [](int sides) { return sides * std::tan(pi / sides); };
    const double blind = std::sqrt((polygon(6) - polygon(7)) / (polygon(5) - polygon(6)));
    for (const double small : {0.2, 0.4, 0.6, blind - 1e-6, blind + 1e-4, 0.9}) {
        const double at_large = 2 * std::asin(small / (1 + small));
        const double florian =
            (at_large + (pi - at_large) * squared(small)) / 2 / triangle_area(1, small, small);
        double density = 1;
        for (const CountingRule& rule : counting_rules(Rectangle(1e5, 1e5), std::array{1.0, small}, 0))
            if (rule.weights == std::vector{circle_area(1), circle_area(small)})
                density = std::min(density, rule.capacity / 1e10);
        EXPECT_NEAR(density, small < blind ? florian : pi / (2 * sqrt3), 1e-9) << small;
    }
}

TEST(Counting, CountsALargeCircleAsTheSmallOnesThatFitIntoIt) {
    const auto counted_as = [](double radius) {
        const auto rules = counting_rules(Disc(100), std::array{radius, 1.0}, 0);
        const auto oler =
            std::ranges::find(rules, 1, [](const CountingRule& rule) { return rule.weights[1]; });
        return oler == rules.end() ? 0 : oler->weights[0];
    };
    for (const Optimum& optimum : proven_optima()) {
        if (optimum.is_disc && optimum.circles > 1) {
            EXPECT_LT(counted_as(optimum.size - 1e-6), optimum.circles) << optimum;
            EXPECT_EQ(counted_as(optimum.size + 1e-6), optimum.circles) << optimum;
        }
    }
    EXPECT_LT(counted_as(3 - 1e-6), 6); // six need as much room as seven
}

TEST(Counting, ThueLeavesRoomForAWholeHexagonAroundEveryCentre) {
    const auto rules = counting_rules(Disc(10), std::array{1.0}, 0);
    const auto thue = std::ranges::find(rules, std::vector{2 * sqrt3}, &CountingRule::weights);
    ASSERT_NE(thue, rules.end());
    EXPECT_NEAR(thue->capacity, circle_area(9 + 1 / std::cos(pi / 6)), 1e-9);
}

// Every gap of such a wheel pays exactly its part, so a larger share for hub or rim would forbid it.
TEST(Counting, CellRulesAreExactOnARingOfCirclesAroundAnother) {
    for (const double circles : {7, 8, 9}) {
        const double path = 1 / std::sin(pi / circles);
        const double filled = fullest(cell_rules(Disc(path + 1), {path - 1, 1}), {1, circles});
        EXPECT_LE(filled, 1) << circles;
        EXPECT_GT(filled, 1 - 1e-6) << circles;
    }
}

TEST(Counting, CellRulesPutNoMoreWeightIntoATriangleThanItsArea) {
    const std::vector radii{1.25, 1.0, 0.85};
    const std::vector<CountingRule> rules = cell_rules(Rectangle(40, 40), radii);
    EXPECT_EQ(rules.size(), radii.size());
    for (std::size_t triple = 0; triple < 27; ++triple) {
        const std::array corners{triple % 3, triple / 3 % 3, triple / 9};
        std::vector<double> turns(radii.size());
        for (std::size_t corner = 0; corner < 3; ++corner) {
            const double a = radii[corners[corner]];
            const double b = radii[corners[(corner + 1) % 3]];
            const double c = radii[corners[(corner + 2) % 3]];
            turns[corners[corner]] += std::asin(std::sqrt(b * c / ((a + b) * (a + c)))) / pi;
        }
        for (const CountingRule& rule : rules)
            EXPECT_LE(std::inner_product(turns.begin(), turns.end(), rule.weights.begin(), 0.0),
                      triangle_area(radii[corners[0]], radii[corners[1]], radii[corners[2]]));
    }
}

// Two circles that touch a wall and each other span a trapezium with the edge of the margin. A lattice's
// first row has half a row's height to itself, which sets that margin.
TEST(Counting, CellRulesPutNoMoreWeightAlongAWallThanItsArea) {
    const std::vector radii{1.25, 1.0, 0.85};
    const std::vector<CountingRule> rules = cell_rules(Rectangle(40, 40), radii);
    ASSERT_EQ(rules.size(), radii.size());
    for (std::size_t pivot = 0; pivot < radii.size(); ++pivot) {
        const double margin = (1 - sqrt3 / 2) * radii[pivot];
        const std::vector<double>& weights = rules[pivot].weights;
        for (std::size_t a = 0; a < radii.size(); ++a) {
            for (std::size_t b = 0; b <= a; ++b) {
                const double at_a = std::acos((radii[a] - radii[b]) / (radii[a] + radii[b]));
                const double area = std::sqrt(radii[a] * radii[b]) * (radii[a] + radii[b] - 2 * margin);
                EXPECT_LE((at_a * weights[a] + (pi - at_a) * weights[b]) / (2 * pi), area + 1e-8);
            }
        }
    }
}

TEST(Counting, CellRulesWeighARadiusAsTheNextAnchorBelowIt) {
    const Disc region(6);
    std::vector<CountingRule> rules;
    CellRules(region, std::array{1.2, 1.1, 1.0}, tolerance, 2)
        .add_to(rules, std::array{1.3, 1.2, 1.19, 1.0, 0.99});
    const std::vector<CountingRule> anchored = cell_rules(region, {1.2, 1.0});
    ASSERT_EQ(rules.size(), 2U);
    for (std::size_t index = 0; index < rules.size(); ++index) {
        const std::vector<double>& own = anchored.at(index).weights;
        EXPECT_EQ(rules[index].weights, (std::vector{own[0], own[0], own[1], own[1], 0.0}));
    }
}

RC_GTEST_PROP(Counting, DroppingImpliedRulesChangesNoVerdict, ()) {
    const Disc region(draw(5, 60) / 10.0);
    const std::vector<CountingRule> rules =
        all_rules(region, {1, draw(60, 99) / 100.0, draw(20, 59) / 100.0});
    std::vector<CountingRule> kept = rules;
    drop_implied(kept);
    const std::vector<double> counts{1.0 * draw(0, 9), 1.0 * draw(0, 9), 1.0 * draw(0, 9)};
    RC_ASSERT((fullest(kept, counts) > 1) == (fullest(rules, counts) > 1));
}

RC_GTEST_PROP(Counting, AllowsRandomTightPackings, ()) {
    const TightPacking tight = tight_packing(Random(draw_seed()), 25);
    RC_ASSERT(decide_by_counting(*tight.region, tight.pattern, tight.radii, TightPacking::tolerance) ==
              Verdict::unknown);
}

RC_GTEST_PROP(Counting, AllowsLatticesWithTheirGapsFilled, ()) {
    const Rectangle region(draw(2, 25), 2 + draw(0, 12) * sqrt3);
    const Site site{region, 1e-9};
    const std::array radii{1.0, draw(15, 99) / 100.0};
    Budget budget(bap::unlimited);
    std::vector<Circle> circles = best_lattice(site, 1, 1000, budget);
    place_greedily(site, circles, radii[1], 1000, budget);
    RC_ASSERT(site.accepts(circles));
    RC_ASSERT(decide_by_counting(region, Packing::of(circles, radii).pattern, radii, 1e-9) ==
              Verdict::unknown);
}

TEST(Counting, WeighsACircleFarLargerThanTheRegionNoLessThanASmallOne) {
    for (const CountingRule& rule : all_rules(Rectangle(10, 10), {1e12, 1})) {
        EXPECT_GE(rule.weights[0], rule.weights[1]);
        EXPECT_TRUE(std::isfinite(rule.capacity));
    }
}

} // namespace
} // namespace rcpp
