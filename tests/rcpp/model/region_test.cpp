#include "../../../rcpp/examples/stadium.hpp"
#include "property.hpp"
#include "rcpp/instances.hpp"
#include "rcpp/model/frame.hpp"
#include "rcpp/model/outline.hpp"
#include "rcpp/region.hpp"

#include <gmock/gmock.h>

#include <functional>

namespace rcpp {
namespace {

using testing::HasSubstr;

RC_GTEST_PROP(Region, BuiltInShapesKeepTheContractInEveryFrame, ()) {
    Random random(draw_seed());
    const SharedRegion shape = random_container(random).shape;
    const auto [region, frame] = framed(shape, 8);
    RC_ASSERT(find_fault(random.chance(0.5) ? *shape : *region).value_or("") == "");
    const Point point{random.uniform(-1, 2), random.uniform(-1, 2)};
    RC_ASSERT(std::abs(8 * region->nearest_wall(point).distance -
                       shape->nearest_wall(frame.to_user(point)).distance) < 1e-12);
}

TEST(Region, ATurnedRectangleIsSolvedAsARectangle) {
    EXPECT_EQ(framed(polygon({{0, 0}, {8, 6}, {5, 10}, {-3, 4}}).shape, 1).region->name(), "rect:10x5");
    EXPECT_EQ(outline_of(*framed(polygon({{0, 0}, {8, 6}, {5, 10}, {-3, 4.0000001}}).shape, 1).region),
              Outline::polygon);
}

TEST(Region, APolygonKnowsItsMirrors) {
    const auto mirrors = [](const std::vector<Point>& vertices) {
        return polygon(vertices).shape->symmetry().mirrors.size();
    };
    EXPECT_EQ(mirrors({{0, 0}, {4, 0}, {1, 3}}), 0U);
    EXPECT_EQ(mirrors({{0, 0}, {4, 0}, {2, 3}}), 1U);
    EXPECT_EQ(mirrors({{0, 0}, {4, 0}, {2, 2 * std::numbers::sqrt3}}), 2U);
    EXPECT_EQ(mirrors({{0, 0}, {4, 0}, {5, 2}, {1, 2}}), 0U);
}

TEST(Region, APolygonMayGoEitherWayRoundButMustBeConvex) {
    const auto fault = [](const std::vector<Point>& vertices) {
        return Polygon::find_fault(vertices).value_or("none");
    };
    EXPECT_EQ(fault({{0, 0}, {0, 3}, {4, 0}, {2, 0}, {0, 0}}), "none");
    EXPECT_THAT(fault({{0, 0}, {4, 0}}), HasSubstr("2 vertices"));
    EXPECT_THAT(fault({{0, 0}, {4, 0}, {1, 1}, {0, 4}}), HasSubstr("not convex"));
    EXPECT_THAT(fault({{0, 0}, {4, 4}, {4, 0}, {0, 4}}), HasSubstr("not convex"));
    EXPECT_THAT(fault({{0, 0}, {1, 1}, {3, 3}}), HasSubstr("no area"));
    EXPECT_THAT(fault({{0, 0}, {4, 0}, {4, 0}, {0, 4}}), HasSubstr("edge at 4,0"));
    EXPECT_THAT(fault({{0, 0}, {4, 0}, {0, 4}, {0, 0}, {4, 0}, {0, 4}}), HasSubstr("more than once"));
}

/// A stadium whose answers a test may spoil.
struct Spoiled final : Stadium {
    Spoiled() : Stadium(4, 2) {}

    [[nodiscard]] Box bounds() const override { return box; }
    [[nodiscard]] Wall wall(int index, Point from) const override {
        return spoil(Stadium::wall(index, from), from);
    }
    [[nodiscard]] std::vector<Point> centre_domain(double radius) const override {
        return Stadium::centre_domain(radius + inset);
    }
    [[nodiscard]] Measure centre_measure(double radius) const override {
        return Stadium::centre_measure(radius + loss);
    }
    [[nodiscard]] Symmetry symmetry() const override { return claimed; }

    Box box = Stadium::bounds();
    std::function<Wall(Wall, Point)> spoil = [](Wall wall, Point /*from*/) { return wall; };
    double inset = 0;
    double loss = 0;
    Symmetry claimed = Stadium::symmetry();
};

TEST(Region, TheContractTestNamesEachBrokenPromise) {
    const auto fault = [](const std::function<void(Spoiled&)>& change) {
        Spoiled shape;
        change(shape);
        return find_fault(shape).value_or("none");
    };
    const auto with_wall = [&](const std::function<Wall(Wall, Point)>& spoil) {
        return fault([&](Spoiled& shape) { shape.spoil = spoil; });
    };
    EXPECT_EQ(fault([](Spoiled&) {}), "none");
    EXPECT_THAT(fault([](Spoiled& shape) { shape.box.high.y = 1.999; }), HasSubstr("beyond bounds()"));
    EXPECT_THAT(with_wall([](Wall wall, Point) {
                    return Wall{wall.distance, 2 * wall.inward};
                }),
                HasSubstr("length 1"));
    EXPECT_THAT(with_wall([](Wall wall, Point) {
                    return Wall{wall.distance, -1 * wall.inward};
                }),
                HasSubstr("lead to the boundary"));
    EXPECT_THAT(with_wall([](Wall wall, Point) {
                    return Wall{0.99 * wall.distance, wall.inward};
                }),
                HasSubstr("lead to the boundary"));
    EXPECT_THAT(with_wall([](Wall wall, Point) {
                    return Wall{std::min(wall.distance, 1.01 * wall.distance), wall.inward};
                }),
                HasSubstr("tangent"));
    EXPECT_THAT(fault([](Spoiled& shape) { shape.inset = 1e-6; }), HasSubstr("centre_domain"));
    EXPECT_THAT(fault([](Spoiled& shape) { shape.loss = 1e-3; }), HasSubstr("centre_measure"));
    EXPECT_THAT(fault([](Spoiled& shape) { shape.claimed.mirrors[0].offset = 2.001; }),
                HasSubstr("not the same in a mirror"));
    EXPECT_THAT(fault([](Spoiled& shape) {
                    shape.claimed.mirrors.push_back({{0, -1}, 0});
                }),
                HasSubstr("no image"));
    EXPECT_THAT(fault([](Spoiled& shape) {
                    shape.claimed = {Point{2, 0}, {}};
                }),
                HasSubstr("must be a disc"));
}

TEST(Region, TheDeepestPointIsExactAfterFewLooksAtTheWalls) {
    Spoiled counted;
    int looks = 0;
    counted.spoil = [&](Wall wall, Point /*from*/) {
        ++looks;
        return wall;
    };
    counted.box.high = {9, 5};
    const Point deepest = counted.deepest_point();
    EXPECT_LT(looks, 200);
    EXPECT_NEAR(counted.nearest_wall(deepest).distance, 2, 1e-14);

    for (const double scale : {1e-99, 1.0, 1e95}) {
        for (const double width : {1.0, 30.0, 5000.0}) {
            const Point axis = scale * Point{0.6, 0.8};
            const SharedRegion wedge = polygon({{}, width * axis, turned(axis)}).shape;
            EXPECT_NEAR(wedge->nearest_wall(wedge->deepest_point()).distance / scale,
                        width / (width + 1 + std::hypot(width, 1)), 1e-15 * width);
        }
    }
}

} // namespace
} // namespace rcpp
