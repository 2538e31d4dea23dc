#include "../../../rcpp/examples/crescent.hpp"
#include "../drawn_shape.hpp"
#include "property.hpp"
#include "rcpp/geometry/obstacle_cut.hpp"
#include "rcpp/geometry/survey.hpp"

#include <gmock/gmock.h>

namespace rcpp {
namespace {

Point point_near(DrawnShape& drawn) {
    const Box box = drawn.container.shape->bounds();
    return {drawn.real(box.low.x - 1, box.high.x + 1), drawn.real(box.low.y - 1, box.high.y + 1)};
}

TEST(Carved, DepthAreaAndDeepestPointAgreeWithPlainGeometry) {
    rc::detail::checkGTest([] {
        DrawnShape drawn(draw_seed());
        const Region& shape = *drawn.container.shape;
        const double deepest = drawn.depth(shape.deepest_point());
        constexpr int samples = 600;
        double inside = 0;
        for (int sample = 0; sample < samples; ++sample) {
            const Point point = point_near(drawn);
            const double truth = drawn.depth(point);
            const double own = shape.nearest_wall(point).distance;
            RC_ASSERT((truth > 0 ? std::abs(own - truth) < 1e-9 : own < 1e-9));
            RC_ASSERT(truth <= deepest + 1e-9);
            inside += truth > 0 ? 1 : 0;
        }
        const double around = (shape.bounds().width() + 2) * (shape.bounds().height() + 2);
        RC_ASSERT(std::abs(shape.floor_area() / around - inside / samples) < 0.1);
    });
}

TEST(Carved, BuiltInShapesKeepTheContract) {
    for (std::uint64_t seed = 0; seed < 15; ++seed) {
        const SharedRegion shape = DrawnShape(seed).container.shape;
        EXPECT_EQ(find_fault(*shape), std::nullopt) << shape->name();
        EXPECT_EQ(find_fault(OnlyDistance(shape)), std::nullopt) << shape->name();
    }
}

TEST(Carved, TheSurveyedAreaIsJustAboveTheTrueOne) {
    const double pi = std::numbers::pi;
    const std::vector<std::pair<SharedRegion, double>> known{
        {blocked(rectangle(8, 6), {Circle{{2, 0}, 1}, Circle{{5, 3}, 2}}).shape, 48 - 4.5 * pi},
        {blocked(disc(3), {std::vector<Point>{{0, 0}, {9, 0}, {9, 9}, {0, 9}}}).shape, 6.75 * pi},
        {std::make_shared<Crescent>(), pi / 3 + std::numbers::sqrt3 / 2}};
    for (const auto& [shape, area] : known) {
        EXPECT_GE(shape->floor_area(), area) << shape->name();
        EXPECT_LE(shape->floor_area(), 1.002 * area) << shape->name();
        EXPECT_GE(OnlyDistance(shape).floor_area(), area) << shape->name();
    }
}

TEST(Carved, ACutLosesNoCentre) {
    int cuts = 0;
    rc::detail::checkGTest([&] {
        DrawnShape drawn(draw_seed());
        const OnlyDistance vague(drawn.container.shape);
        const Region& shape = draw(0, 1) == 0 ? vague : *drawn.container.shape;
        const int wall = shape.wall_count() - 1;
        for (int trial = 0; trial < 30 && shape.wall_kind(wall) != WallKind::tangent; ++trial) {
            const Point centre = point_near(drawn);
            const double radius = drawn.depth(centre);
            const Point low = centre - Point{drawn.real(0, 2), drawn.real(0, 2)};
            std::vector<Point> cell{low, low + Point{2, 0}, low + Point{2, 2}, low + Point{0, 2}};
            for (int round = 0; round < 6 && radius > 0; ++round)
                cuts += cut_by_obstacle(cell, shape, wall, radius - 1e-8, 0) ? 1 : 0;
            RC_ASSERT(cell.size() > 2U);
            for (std::size_t index = 0; index < cell.size(); ++index)
                RC_ASSERT(cross(cell[(index + 1) % cell.size()] - cell[index], centre - cell[index]) >=
                          -1e-12);
        }
    });
    EXPECT_GT(cuts, 500);
}

TEST(Carved, TheDiscInAnAnnulusIsItsHole) {
    const std::vector<Circle> discs = discs_in_blocks(*annulus(5, 2).shape, *disc(5).shape);
    ASSERT_EQ(discs.size(), 1U);
    EXPECT_NEAR(discs[0].radius, 2, 1e-6);
    EXPECT_LT(length(discs[0].centre) + discs[0].radius, 2);
}

/// A crescent whose answers a test may spoil.
struct SpoiledCrescent final : Crescent {
    [[nodiscard]] WallKind wall_kind(int index) const override {
        return kinds.at(static_cast<std::size_t>(index));
    }
    [[nodiscard]] double floor_area() const override { return area; }
    [[nodiscard]] Wall wall(int index, Point from) const override {
        Wall wall = Crescent::wall(index, from);
        wall.distance *= wall.distance < 0 ? beyond : 1;
        wall.curvature = 0;
        return wall;
    }

    std::array<WallKind, 2> kinds{WallKind::tangent, WallKind::block};
    double area = 2;
    double beyond = 1;
};

TEST(Carved, TheContractNamesWhatAUsersShapeGetsWrong) {
    const auto fault = [](const std::function<void(SpoiledCrescent&)>& spoil) {
        SpoiledCrescent shape;
        spoil(shape);
        return find_fault(shape).value_or("none");
    };
    EXPECT_EQ(fault([](SpoiledCrescent&) {}), "none");
    EXPECT_THAT(fault([](SpoiledCrescent& shape) { shape.kinds[1] = WallKind::tangent; }),
                testing::HasSubstr("wall_kind()"));
    EXPECT_THAT(fault([](SpoiledCrescent& shape) { shape.kinds[0] = WallKind::block; }),
                testing::HasSubstr("the kind any"));
    EXPECT_THAT(fault([](SpoiledCrescent& shape) { shape.area = 1.7; }), testing::HasSubstr("floor_area()"));
    EXPECT_THAT(fault([](SpoiledCrescent& shape) {
                    shape.kinds = {WallKind::any, WallKind::any};
                    shape.beyond = 2;
                }),
                testing::HasSubstr("no faster"));
}

} // namespace
} // namespace rcpp
