#include "rcpp/proof/propagation.hpp"

#include "rcpp/geometry/disc.hpp"
#include "rcpp/geometry/rectangle.hpp"
#include "rcpp/support/random.hpp"

#include <gtest/gtest.h>

namespace rcpp {
namespace {

constexpr int no_kind = 9;

Domain box(Point low, Point high) {
    return Domain(std::array{low, Point{high.x, low.y}, high, Point{low.x, high.y}});
}

Group fixed_at(Point centre, double radius) {
    return {box(centre, centre), radius, 1};
}

bool propagate(const Region& region, int mirrored_kind, std::span<Group> groups) {
    return Propagator(region, {region.symmetry().mirrors, mirrored_kind})
        .propagate(groups, (GroupSet{1} << groups.size()) - 1, ~MirrorSet{0});
}

TEST(Propagator, CutsADomainBackToTheWallAndNoFurther) {
    const Disc disc(6);
    std::array groups{Group{Domain(std::array{Point{0, 0}, Point{6, 8}}), 1, 1}};
    ASSERT_TRUE(propagate(disc, no_kind, groups));
    EXPECT_NEAR(groups[0].domain.farthest_along({0.6, 0.8}), 5, 1e-12);
}

TEST(Propagator, PushesByTheSumOfTheRadii) {
    const Rectangle region(20, 20);
    std::array groups{fixed_at({5, 5}, 2), Group{box({5, 5}, {15, 5}), 1, 2, 1}};
    ASSERT_TRUE(propagate(region, no_kind, groups));
    EXPECT_NEAR(groups[1].domain.box().low.x, 8, 1e-12);
}

TEST(Propagator, LetsEachMirroredCircleUseTheWholeSurplus) {
    // The mirror is at x = 50. Two circles may be 10 to its left, so one of the others may be 30 to its
    // right.
    const Rectangle region(100, 20);
    std::array groups{Group{box({40, 2}, {45, 2}), 1, 2}, Group{box({45, 8}, {99, 8}), 1, 2},
                      Group{box({90, 15}, {99, 15}), 0.5, 1, 1}};
    ASSERT_TRUE(propagate(region, 0, groups));
    EXPECT_GE(groups[1].domain.box().high.x, 75);
    EXPECT_LT(groups[1].domain.box().high.x, 75.001);
    EXPECT_EQ(groups[2].domain.box().high.x, 99);
}

TEST(Propagator, KeepsACentroidThatIsOnTheMirrorUpToRounding) {
    const Disc disc(10);
    Random random(1);
    for (int trial = 0; trial < 100; ++trial) {
        const double a = random.uniform();
        const double b = random.uniform();
        std::array groups{fixed_at({-3, -a - b}, 1), fixed_at({0, a}, 1), fixed_at({3, b}, 1)};
        ASSERT_TRUE(propagate(disc, 0, groups));
    }
}

TEST(Propagator, KeepsTinyCirclesThatAreAsNearToAMirrorAsTheContractTestAsks) {
    const Disc disc(10);
    std::array near{fixed_at({3, -disc.tolerance() / 10}, 2e-5)};
    EXPECT_TRUE(propagate(disc, 0, near));
    std::array beyond{fixed_at({3, -2 * disc.tolerance()}, 2e-5)};
    EXPECT_FALSE(propagate(disc, 0, beyond));
}

TEST(Propagator, FailsIfAMirroredCircleHasNoPlace) {
    std::array groups{fixed_at({0, 5}, 1), Group{Domain({}), 1, 1}};
    EXPECT_FALSE(propagate(Disc(10), 0, groups));
}

TEST(Propagator, HeedsOnlyTheMirrorsOfTheNode) {
    const Rectangle region(100, 20);
    Propagator propagator(region, {region.symmetry().mirrors, 0});
    std::array groups{fixed_at({90, 5}, 1)};
    EXPECT_TRUE(propagator.propagate(groups, 1, 0b10));
    EXPECT_FALSE(propagator.propagate(groups, 1, 0b01));
}

// The shadow lies in the middle of the segment, where it covers no vertex until the segment is cut there.
TEST(Propagator, CastsTheOthersShadowsOnThePartsOfASplitAndNotTheirOwn) {
    const Rectangle region(20, 20);
    const std::array groups{fixed_at({10, 5}, 2), Group{box({2, 5}, {18, 5}), 1, 4, 1},
                            fixed_at({10, 15}, 1)};
    Propagator propagator(region, {});
    const auto [low, high] = propagator.split(groups, 1, {{1, 0}, 11});
    EXPECT_NEAR(low.domain.box().high.x, 7, 1e-12);
    EXPECT_NEAR(high.domain.box().low.x, 13, 1e-12);
    EXPECT_EQ(low.capacity, 3);
    EXPECT_EQ(high.capacity, 3);
    EXPECT_FALSE(propagator.split(groups, 2, {{1, 0}, 9})[1].domain.is_empty());
}

} // namespace
} // namespace rcpp
