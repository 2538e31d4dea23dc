#include "property.hpp"
#include "rcpp/geometry/disc.hpp"
#include "rcpp/geometry/rectangle.hpp"
#include "rcpp/packing/bands.hpp"
#include "rcpp/packing/cells.hpp"
#include "rcpp/packing/greedy.hpp"
#include "rcpp/packing/lattice.hpp"
#include "rcpp/support/random.hpp"

namespace rcpp {
namespace {

constexpr double tolerance = 1e-9;

std::size_t lattice_count(const Region& region) {
    Budget budget(bap::unlimited);
    return best_lattice({region, tolerance}, 1, 100'000, budget).size();
}

TEST(Lattice, FindsSquareHexagonalAndMixedRows) {
    const double pitch = std::numbers::sqrt3;
    EXPECT_EQ(lattice_count(Rectangle(8, 8)), 16U);
    EXPECT_EQ(lattice_count(Rectangle(21, 2 + 9 * pitch)), 100U);
    EXPECT_EQ(lattice_count(Rectangle(2 + 9 * pitch, 21)), 100U);
    EXPECT_EQ(lattice_count(Rectangle(10, 6 + 2 * pitch)), 24U);
    EXPECT_EQ(lattice_count(Disc(3)), 7U);
    EXPECT_EQ(lattice_count(Rectangle(1.99, 50)), 0U);
}

TEST(Greedy, TakesTheLeftMostThenLowestPlace) {
    const Rectangle region(4, 4);
    std::vector<Circle> circles;
    Budget budget(bap::unlimited);
    ASSERT_EQ(place_greedily({region, tolerance}, circles, 1, 9, budget), 3);
    const std::vector<Point> expected{{1, 1}, {1, 3}, {1 + std::numbers::sqrt3, 2}};
    for (std::size_t index = 0; index < expected.size(); ++index)
        EXPECT_LT(length(circles[index].centre - expected[index]), 1e-6);
}

RC_GTEST_PROP(Constructions, ALatticeToppedUpGreedilyIsAPacking, ()) {
    const Rectangle rectangle(draw(8, 60) / 4.0, draw(8, 60) / 4.0);
    const Disc disc(draw(4, 30) / 4.0);
    for (const Region* region : std::initializer_list<const Region*>{&rectangle, &disc}) {
        Budget budget(bap::unlimited);
        const Site site{*region, tolerance};
        std::vector<Circle> circles = best_lattice(site, 1, static_cast<std::size_t>(draw(1, 60)), budget);
        RC_ASSERT(!circles.empty());
        place_greedily(site, circles, draw(4, 9) / 10.0, 50, budget);
        place_greedily(site, circles, 0.25, 50, budget, {{0, 1}});
        RC_ASSERT(is_packing(*region, circles, tolerance));
    }
}

RC_GTEST_PROP(Constructions, BandsAreAPackingOfPartOfThePattern, ()) {
    const Rectangle rectangle(draw(8, 80) / 4.0, draw(8, 80) / 4.0);
    const Disc disc(draw(4, 40) / 4.0);
    const std::array radii{1.0, draw(5, 9) / 10.0, 0.3};
    const Pattern pattern(std::array{draw(0, 30), draw(0, 60), draw(0, 90)});
    for (const Region* region : std::initializer_list<const Region*>{&rectangle, &disc}) {
        Budget budget(bap::unlimited);
        const std::vector<Circle> circles =
            pack_in_bands({*region, tolerance}, pattern, radii, draw(0, 1) > 0, budget);
        RC_ASSERT(is_packing(*region, circles, tolerance));
        for (Size size{0}; size < radii.size(); ++size)
            RC_ASSERT(std::ranges::count(circles, radii[size], &Circle::radius) <= pattern.count(size));
    }
}

TEST(Constructions, BandsPutSmallCirclesIntoTheGapsOfLargeOnes) {
    // Three hexagonal rows take all the room, and leave 76 triangular gaps.
    const Rectangle strip(40, 2 + 2 * std::numbers::sqrt3);
    Budget budget(bap::unlimited);
    const Pattern pattern(std::array{59, 76});
    EXPECT_EQ(pack_in_bands({strip, tolerance}, pattern, std::array{1.0, 0.15}, true, budget).size(), 135U);
}

RC_GTEST_PROP(Cells, VisitEveryCircleThatMeetsTheBoxExactlyOnce, ()) {
    Random random(draw_seed());
    const auto anywhere = [&] { return Point{random.uniform(-2, 12), random.uniform(-2, 12)}; };
    std::vector<Circle> circles(random.below(200));
    Cells cells({{0, 0}, {10, 10}}, random.uniform(0.1, 3), circles.size());
    for (Circle& circle : circles)
        cells.add(circle = {anywhere(), std::exp(random.uniform(-3, 1))});
    const Circle probe{anywhere(), random.uniform(0, 3)};
    std::vector<int> visits(circles.size());
    cells.for_each_near(box_around(probe.centre, probe.radius),
                        [&](std::size_t index) { return ++visits[index] > 0; });
    for (std::size_t index = 0; index < circles.size(); ++index) {
        const bool meets =
            length(circles[index].centre - probe.centre) <= circles[index].radius + probe.radius;
        RC_ASSERT(visits[index] == 1 || (visits[index] == 0 && !meets));
    }
}

} // namespace
} // namespace rcpp
