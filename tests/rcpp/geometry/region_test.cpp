#include "../../../rcpp/examples/stadium.hpp"
#include "property.hpp"
#include "rcpp/geometry/convex.hpp"
#include "rcpp/geometry/frame.hpp"
#include "rcpp/geometry/outline.hpp"
#include "rcpp/geometry/polygon.hpp"
#include "rcpp/geometry/simple_polygon.hpp"
#include "rcpp/instances.hpp"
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

TEST(Region, ANearSquareIsSolvedAsASquareThatContainsIt) {
    for (const Point far : {Point{1, 1 + 8e-12}, Point{1 + 8e-12, 1}}) {
        const auto [region, frame] = framed(polygon(corners_of({{}, far})).shape, 1);
        EXPECT_EQ(region->symmetry().mirrors.size(), 3U);
        EXPECT_GE(region->nearest_wall(frame.from_user(far)).distance, 0);
    }
}

/// A regular polygon of diameter 1 and an even number of vertices, stretched a little. Its first two axes
/// are each true to `step`, but the errors of a row of reflections add up for a quarter of a turn.
std::vector<Point> drifting_polygon(int count, double step) {
    std::vector<Point> vertices;
    for (int index = 0; index < count; ++index) {
        const int reflections = 2 * index <= count ? std::max(2 * index - 1, 0) : 2 * (count - index);
        const double angle = 2 * std::numbers::pi * index / count;
        const int steps = std::max(std::min(reflections, count - 1 - reflections) - 1, 0);
        vertices.push_back((0.5 + step * steps) * Point{std::cos(angle), std::sin(angle)});
    }
    return vertices;
}

/// How far any vertex leaves the polygon under the reflections that take any vertex inside all mirrors.
double drift_of(const Polygon& shape) {
    const std::vector<HalfPlane> mirrors = shape.symmetry().mirrors;
    double drift = 0;
    for (std::size_t leader = 0; leader < shape.vertices().size(); ++leader) {
        std::vector<Point> images(shape.vertices().begin(), shape.vertices().end());
        for (std::size_t turn = 0; turn <= images.size() + 1; ++turn)
            for (const HalfPlane& mirror : mirrors)
                if (dot(mirror.normal, images[leader]) < mirror.offset)
                    for (Point& image : images)
                        image = reflected(image, mirror);
        for (const Point image : images)
            drift = std::max(drift, -shape.nearest_wall(image).distance);
    }
    return drift;
}

TEST(Region, RowsOfReflectionsKeepAPolygonWithinAQuarterOfTheTolerance) {
    for (const int count : {6, 22, 50, 100}) {
        for (const double step : {0.0, 1e-14, 1e-13, 3e-13, 1e-12, 3e-12, 8e-12}) {
            const Polygon shape(drifting_polygon(count, step));
            EXPECT_LE(drift_of(shape), shape.tolerance() / 4) << count << ' ' << step;
            if (step <= 1e-12 || count <= 22) {
                EXPECT_EQ(shape.symmetry().mirrors.size(), 2U) << count << ' ' << step;
            }
        }
    }
}

/// A user's polygon, with whatever symmetry it claims.
struct ClaimingPolygon final : Region {
    ClaimingPolygon(const std::vector<Point>& vertices, Symmetry symmetry)
        : shape(vertices), claimed(std::move(symmetry)) {}

    [[nodiscard]] std::string name() const override { return "claiming"; }
    [[nodiscard]] Box bounds() const override { return shape.bounds(); }
    [[nodiscard]] int wall_count() const override { return shape.wall_count(); }
    [[nodiscard]] Wall wall(int index, Point from) const override { return shape.wall(index, from); }
    [[nodiscard]] Symmetry symmetry() const override { return claimed; }

    Polygon shape;
    Symmetry claimed;
};

TEST(Region, TheContractTestAddsUpTheErrorsOfReflections) {
    constexpr int count = 24;
    const double wedge = std::numbers::pi / count;
    const Symmetry axes{.mirrors = {{{0, 1}, 0}, {{std::sin(wedge), -std::cos(wedge)}, 0}}};
    const auto fault = [&](double step) {
        return find_fault(ClaimingPolygon(drifting_polygon(count, step), axes)).value_or("none");
    };
    EXPECT_EQ(fault(1e-11), "none");
    EXPECT_THAT(fault(6e-11), HasSubstr("take the boundary out"));
}

TEST(Region, TheContractTestSeesTheFalseSymmetryOfANeedle) {
    const auto fault = [](const Symmetry& claimed) {
        return find_fault(ClaimingPolygon({{0, 1e-4}, {1e-4, 0}, {1, 1}}, claimed)).value_or("none");
    };
    EXPECT_EQ(fault({.mirrors = {{{1, -1}, 0}}}), "none");
    EXPECT_THAT(fault({.mirrors = {{{1, -1}, 1e-5}}}), HasSubstr("mirror"));
    EXPECT_THAT(fault({Point{0.5, 0.5}, {}}), HasSubstr("must be a disc"));
}

TEST(Region, AUsersShapeFarFromTheOriginIsSolvedNearIt) {
    const auto shape = std::make_shared<ClaimingPolygon>(
        std::vector<Point>{{3000, 2000}, {3004, 2000}, {3002, 2003}}, Symmetry{.mirrors = {{{2, 0}, 6004}}});
    const auto [region, frame] = framed(shape, 4);
    EXPECT_LT(length(region->bounds().centre()), 1);
    EXPECT_EQ(find_fault(*region).value_or("none"), "none");
    const Point point{3001.5, 2000.25};
    EXPECT_NEAR(4 * region->nearest_wall(frame.from_user(point)).distance, 0.25, 1e-12);
}

TEST(Region, APolygonMayGoEitherWayRoundButMustNotTouchItself) {
    const auto fault = [](const std::vector<Point>& vertices) {
        return find_polygon_fault(vertices).value_or("none");
    };
    EXPECT_EQ(fault({{0, 0}, {0, 3}, {4, 0}, {2, 0}, {0, 0}}), "none");
    EXPECT_THAT(fault({{0, 0}, {4, 0}}), HasSubstr("2 vertices"));
    EXPECT_EQ(fault({{0, 0}, {4, 0}, {1, 1}, {0, 4}}), "none");
    EXPECT_THAT(fault({{0, 0}, {4, 4}, {4, 0}, {0, 4}}), HasSubstr("crosses itself"));
    EXPECT_THAT(fault({{0, 0}, {1, 1}, {3, 3}}), HasSubstr("no area"));
    EXPECT_THAT(fault({{0, 0}, {4, 0}, {4, 0}, {0, 4}}), HasSubstr("edge at 4,0"));
    EXPECT_THAT(fault({{0, 0}, {4, 0}, {0, 4}, {0, 0}, {4, 0}, {0, 4}}), HasSubstr("each corner once"));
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
