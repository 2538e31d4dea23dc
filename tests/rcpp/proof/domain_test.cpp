#include "rcpp/proof/domain.hpp"

#include "property.hpp"
#include "rcpp/support/random.hpp"

namespace rcpp {
namespace {

Point random_point(const Domain& domain, Random& random) {
    Point sum;
    double total = 0;
    for (std::size_t index = 0; index < domain.vertices().size; ++index) {
        const double weight = std::pow(random.uniform(), 6) + 1e-12;
        sum = sum + weight * domain.vertices()[index];
        total += weight;
    }
    return (1 / total) * sum;
}

Point random_direction(Random& random) {
    const double angle = random.uniform(0, 2 * std::numbers::pi);
    return {std::cos(angle), std::sin(angle)};
}

/// A box, which may be as thin as a segment or a point.
Domain random_domain(Random& random) {
    const Point low{random.uniform(), random.uniform()};
    const Point high =
        low + Point{random.chance(0.2) ? 0 : random.uniform(), random.chance(0.2) ? 0 : random.uniform()};
    return Domain(std::array{low, Point{high.x, low.y}, high, Point{low.x, high.y}});
}

RC_GTEST_PROP(Domain, KeepsEveryPlaceThatNoCutRulesOut, ()) {
    Random random(draw_seed());
    Domain domain = random_domain(random);
    const Point place = random_point(domain, random);
    for (int cuts = 0; cuts < 60; ++cuts) {
        const Point normal = random_direction(random);
        const HalfPlane side{normal, dot(normal, place) - random.uniform(1e-9, 0.2)};
        const Domain other = random_domain(random);
        if (random.chance(0.7))
            domain.keep_away(other, length(random_point(other, random) - place) - 1e-9);
        else if (random.chance(0.5))
            domain.keep(side);
        else
            domain = domain.part(side);
        RC_ASSERT(!domain.is_empty());
        for (int probes = 0; probes < 20; ++probes) {
            const Point direction = random_direction(random);
            RC_ASSERT(domain.farthest_along(direction) >= dot(direction, place) - 1e-12);
        }
    }
}

TEST(Domain, LosesWhatIsNearAllOfAnother) {
    Domain segment(std::array{Point{0, 0}, Point{10, 0}});
    ASSERT_TRUE(segment.keep_away(Domain(std::array{Point{0, -3}, Point{0, 3}}), 5));
    EXPECT_DOUBLE_EQ(segment.box().low.x, 4);
    EXPECT_EQ(segment.capacity(3), 3);
    EXPECT_EQ(segment.capacity(6.1), 1);
}

TEST(Domain, HoldsTwoPointsAtTheEndsOfADiagonal) {
    const Domain domain(std::array{Point{0, 0}, Point{3, 0}, Point{3, 4}, Point{0, 4}});
    EXPECT_EQ(domain.capacity(5 - 1e-9), 2);
    EXPECT_EQ(domain.capacity(5 + 1e-9), 1);
}

TEST(Domain, HoldsAZigzagThatJustFitsItsStrip) {
    for (int points = 3; points < 12; ++points) {
        for (const double height : {0.0, 0.3, 0.6, 0.85}) {
            const double width = (points - 1) * std::sqrt(1 - squared(height));
            for (const Point far : {Point{width, height}, Point{height, width}}) {
                const Domain strip(std::array{Point{0, 0}, Point{far.x, 0}, far, Point{0, far.y}});
                EXPECT_EQ(strip.capacity(1 - 1e-9), points);
                EXPECT_EQ(strip.capacity(1 + 1e-9), points - 1);
            }
        }
    }
}

TEST(Domain, HoldsASquareLattice) {
    for (int columns = 1; columns < 6; ++columns) {
        for (int rows = 1; rows < 6; ++rows) {
            const Point far{columns - 1.0, rows - 1.0};
            const Domain domain(std::array{Point{0, 0}, Point{far.x, 0}, far, Point{0, far.y}});
            EXPECT_GE(domain.capacity(1 - 1e-9), columns * rows);
        }
    }
}

TEST(Domain, HoldsTheTrianglesOnWhichOlersBoundIsExact) {
    Random random(1);
    for (int rows = 2; rows < 10; ++rows) {
        const Point side = (rows - 1) * random_direction(random);
        const Domain triangle(
            std::array{Point{0, 0}, side, 0.5 * (side + std::numbers::sqrt3 * turned(side))});
        EXPECT_EQ(triangle.capacity(1 - 1e-9), rows * (rows + 1) / 2);
    }
}

TEST(Domain, HoldsASquareLatticeInStripsThatAreAllButTheDistanceHigh) {
    const Domain domain(std::array{Point{0, 0}, Point{9, 0}, Point{9, 8 - 2e-12}, Point{0, 8 - 2e-12}});
    EXPECT_GE(domain.capacity(1), 10 * 8);
    EXPECT_LE(domain.capacity(1), 101); // Oler's bound
}

} // namespace
} // namespace rcpp
