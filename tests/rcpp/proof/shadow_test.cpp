#include "rcpp/proof/shadow.hpp"

#include "rcpp/proof/reach.hpp"
#include "rcpp/support/random.hpp"

#include <gtest/gtest.h>
#include <hwy/targets.h>

namespace rcpp {
namespace {

class ShadowOn : public testing::TestWithParam<std::int64_t> {
    void SetUp() override { hwy::SetSupportedTargetsForTest(GetParam()); }
    void TearDown() override { hwy::SetSupportedTargetsForTest(0); }
};

Point random_point(Random& random, double reach) {
    return {random.uniform(-reach, reach), random.uniform(-reach, reach)};
}

/// A convex polygon, with its vertices on a circle.
Vertices random_vertices(Random& random, double reach) {
    std::vector<double> angles(1 + random.below(Vertices::room));
    for (double& angle : angles)
        angle = random.uniform(0, 2 * std::numbers::pi);
    std::ranges::sort(angles);
    const Point centre = random_point(random, reach);
    std::vector<Point> points;
    for (const double angle : angles)
        points.push_back(centre + reach * Point{std::cos(angle), std::sin(angle)});
    return Domain(points).vertices();
}

double farthest_distance(const Vertices& vertices, Point from) {
    double farthest = 0;
    for (std::size_t index = 0; index < vertices.size; ++index)
        farthest = std::max(farthest, length(vertices[index] - from));
    return farthest;
}

Point exit_by_bisection(const Vertices& of, double distance, Point from, Point to) {
    double inside = 0;
    for (int halvings = 1; halvings < 50; ++halvings)
        if (const double share = inside + std::ldexp(1, -halvings);
            farthest_distance(of, from + share * (to - from)) < distance)
            inside = share;
    return from + inside * (to - from);
}

bool has_vertex(const Vertices& polygon, Point point) {
    bool is_found = false;
    for (std::size_t index = 0; index < polygon.size; ++index)
        is_found = is_found || length(polygon[index] - point) < 1e-10;
    return is_found;
}

TEST_P(ShadowOn, CoversThePointsThatAreNearAllVertices) {
    Random random(1);
    for (int trial = 0; trial < 500; ++trial) {
        const Vertices of = random_vertices(random, 0.3);
        const Vertices points = random_vertices(random, 1);
        const double distance =
            farthest_distance(of, points[random.below(points.size)]) + (random.chance(0.5) ? 1e-11 : -1e-11);
        unsigned expected = 0;
        for (std::size_t index = 0; index < points.size; ++index)
            expected |= (farthest_distance(of, points[index]) < distance ? 1U : 0U) << index;
        ASSERT_EQ((Shadow{of, squared(distance)}.covered(points)), expected);
    }
}

TEST_P(ShadowOn, ReplacesOneRunOfCoveredVerticesByThePointsWhereItsEdgesLeave) {
    Random random(2);
    int cuts = 0;
    for (int trial = 0; trial < 2000; ++trial) {
        const Vertices of = random_vertices(random, 0.3);
        const Vertices before = random_vertices(random, 1);
        const double distance =
            farthest_distance(of, before[random.below(before.size)]) + std::pow(10, random.uniform(-9, 0));
        Vertices after = before;
        if (!Shadow{of, squared(distance)}.cut_from(after)) {
            ASSERT_EQ(before.size, Vertices::room);
            ASSERT_EQ(after.x, before.x);
            continue;
        }
        std::size_t kept = 0;
        std::size_t crossings = 0;
        for (std::size_t index = 0; index < before.size; ++index) {
            if (has_vertex(after, before[index])) {
                ++kept;
                continue;
            }
            ASSERT_LT(farthest_distance(of, before[index]), distance);
            for (const std::size_t step : {std::size_t{1}, before.size - 1}) {
                if (const Point next = before[(index + step) % before.size]; has_vertex(after, next)) {
                    ASSERT_TRUE(has_vertex(after, exit_by_bisection(of, distance, before[index], next)));
                    ++crossings;
                }
            }
        }
        ASSERT_EQ(crossings, kept == 0 ? 0U : 2U);
        ASSERT_EQ(after.size, kept + crossings);
        cuts += kept > 0 ? 1 : 0;
    }
    EXPECT_GT(cuts, 1000);
}

TEST_P(ShadowOn, LeavesAPolygonWithItsOrderItsPaddingAndItsBox) {
    const Vertices origin = Domain(std::array{Point{0, 0}}).vertices();
    Vertices square = Domain(std::array{Point{8, 0}, Point{0, 0}, Point{0, 4}, Point{8, 4}}).vertices();
    ASSERT_TRUE((Shadow{origin, 25}.cut_from(square)));
    EXPECT_EQ(square.size, 4U);
    EXPECT_EQ(square.x, (std::array<double, 8>{8, 8, 5, 3, 3, 3, 3, 3}));
    EXPECT_EQ(square.y, (std::array<double, 8>{4, 0, 0, 4, 4, 4, 4, 4}));
    EXPECT_EQ(square.box.low, (Point{3, 0}));
    EXPECT_EQ(square.box.high, (Point{8, 4}));
    EXPECT_FALSE((Shadow{origin, 25}.cut_from(square)));
}

TEST_P(ShadowOn, OfAPointReachesTheBoxesThatAreNearerThanTheSumOfTheRadii) {
    Random random(3);
    std::vector<Group> groups{{Domain(std::array{Point{0, 0}}), 0.5, 1}};
    GroupSet near = 1;
    for (std::size_t index = 1; index + 1 < most_groups; ++index) {
        const Group& group = groups.emplace_back(
            Group{Domain(std::array{random_point(random, 2), random_point(random, 2)}), random.uniform(), 1});
        const Box& box = group.domain.box();
        const Point nearest{std::clamp(0.0, box.low.x, box.high.x), std::clamp(0.0, box.low.y, box.high.y)};
        near |= length(nearest) < 0.5 + group.radius ? GroupSet{1} << index : 0;
    }
    Reach reach;
    reach.assign(groups);
    EXPECT_EQ(reach.targets_of(groups[0]), near);
    for (std::size_t index = 0; index < groups.size(); ++index)
        EXPECT_EQ(reach.sources_for(groups[index]) & 1U, (near >> index) & 1U);
}

INSTANTIATE_TEST_SUITE_P(EveryInstructionSet, ShadowOn,
                         testing::ValuesIn(hwy::SupportedAndGeneratedTargets()),
                         [](const auto& target) { return hwy::TargetName(target.param); });

} // namespace
} // namespace rcpp
