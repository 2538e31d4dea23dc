#include "../../../rcpp/examples/crescent.hpp"
#include "../drawn_shape.hpp"
#include "../solving.hpp"
#include "rcpp/files.hpp"
#include "rcpp/fit.hpp"
#include "rcpp/geometry/contacts.hpp"
#include "rcpp/geometry/frame.hpp"
#include "rcpp/geometry/survey.hpp"
#include "rcpp/io/container_text.hpp"
#include "rcpp/io/report/picture.hpp"
#include "rcpp/model/hold.hpp"
#include "rcpp/proof/counting.hpp"
#include "rcpp/proof/prover.hpp"
#include "rcpp/ship.hpp"

#include <gmock/gmock.h>

namespace rcpp {
namespace {

Options with_work_of(double work) {
    return {.search = {.work_limit = work}, .threads = 1};
}

std::uint64_t shapes_to_try(std::uint64_t usual) {
    const char* more = std::getenv("RCPP_SHAPES"); // for a longer hunt
    return more != nullptr ? std::stoull(more) : usual;
}

TEST(Shapes, TakeWhatGeometrySaysAndNotOneCircleMore) {
    // In a ring that is one circle wide, the centres lie on a circle of radius R − 1, and span 2 asin(1 / (R
    // − 1)).
    const std::vector<std::pair<const char*, int>> capacities{
        {"annulus:3,1", 6},
        {"annulus:4,2", 9},
        {"annulus:6,4", 15},
        {"polygon:0,0/6,0/6,2/2,2/2,6/0,6", 5},
        {"polygon:0,0/6,0/6,6/4,6/4,2/2,2/2,6/0,6", 7},
        {"polygon:0,0/4.8,6.4/3.2,7.6/-0.4,2.8/-3.6,5.2/-4.8,3.6", 6}, // an L of 8 by 6, turned
        {"rect:6x6:block=3,3,1", 8},
        {"rect:4x4:block=2,2,0.41", 4},
        {"rect:6x2:block=2.5,-1/3.5,-1/3.5,3/2.5,3", 2},
        {"ellipse:1.01x1", 1}};
    for (const auto& [text, most] : capacities) {
        const SharedRegion shape = parse_container(text).shape;
        EXPECT_EQ(fit({shape, false, {{most, 1}}}, with_work_of(5000)).verdict, Verdict::fits) << text;
        EXPECT_EQ(fit({shape, false, {{most + 1, 1}}}, with_work_of(5000)).verdict, Verdict::does_not_fit)
            << text;
    }
}

TEST(Shapes, AUsersCrescentTakesItsLargestCircleAndNoLargerOne) {
    for (const SharedRegion& shape : std::vector<SharedRegion>{
             std::make_shared<Crescent>(), std::make_shared<OnlyDistance>(std::make_shared<Crescent>())}) {
        EXPECT_EQ(fit({shape, false, {{1, 0.5}}}, with_work_of(1000)).verdict, Verdict::fits);
        EXPECT_EQ(fit({shape, false, {{1, 0.501}}}, with_work_of(1000)).verdict, Verdict::does_not_fit);
        EXPECT_EQ(solve_and_confirm({"", {{shape}}, {{3, 0, 0.5}}}, 300).plan.lower_bound, 3);
    }
}

TEST(Shapes, NoTightPackingIsRefuted) {
    for (std::uint64_t seed = 0; seed < shapes_to_try(16); ++seed) {
        DrawnShape drawn(seed);
        const std::vector<double> radii{1, drawn.real(0.4, 0.99)};
        const int most = seed % 4 == 0 ? 25 : 4;
        const std::vector<int> counts{drawn.whole(1, most), drawn.whole(0, most)};
        const FitAnswer tight = fit(
            {drawn.container.shape, true, {{counts[0], radii[0]}, {counts[1], radii[1]}}}, with_work_of(60));
        ASSERT_TRUE(drawn.holds(tight.circles, tight.size())) << seed;
        EXPECT_LE(tight.size_lower_bound.value(), tight.size());
        for (const SharedRegion& shape :
             {tight.container, SharedRegion(std::make_shared<OnlyDistance>(tight.container))}) {
            const SharedRegion region = framed(shape, 1).region;
            EXPECT_EQ(decide_by_counting(*region, Pattern(counts), radii, shape->tolerance()),
                      Verdict::unknown)
                << seed;
            Budget budget(30);
            EXPECT_NE(Prover(*region, Pattern(counts), radii, shape->tolerance()).run(Workers(1), budget),
                      Prover::State::refuted)
                << seed;
        }
    }
}

TEST(Shapes, PlansAvoidBlocksAndNeverBeatTheBoundWithoutThem) {
    for (std::uint64_t seed = 100; seed < 100 + shapes_to_try(12); ++seed) {
        DrawnShape drawn(seed);
        const double largest = drawn.depth(drawn.container.shape->deepest_point());
        Instance instance{"", {drawn.container}, {}, {.clearance = seed % 3 == 0 ? 0.1 : 0}};
        for (double radius = largest * drawn.real(0.7, 1); instance.types.size() < 3;
             radius *= drawn.real(0.6, 0.9))
            instance.types.push_back({drawn.whole(3, 25), radius * drawn.real(0, 0.9), radius});
        const Plan plan = solve_and_confirm(instance, 120).plan;
        for (const Layout& layout : plan.layouts) {
            std::vector<Circle> outermost;
            for (const Ring& ring : layout.rings)
                if (!ring.parent)
                    outermost.push_back({ring.centre, instance.types[ring.type].outer_radius});
            EXPECT_TRUE(drawn.holds(outermost)) << seed;
        }
        instance.containers = {drawn.bare};
        EXPECT_GE(plan.containers_used(), solve(instance, with_work_of(120)).plan.lower_bound) << seed;
    }
}

TEST(Shapes, ARingThatMayFitIsNotCalledTooLarge) {
    // The gap between the two circles is widest at 100.000224, and nearly as wide all the way round.
    const Container container = parse_container("circle:1000:block=0.0001,0.0002,900");
    const auto refusal = [&](double radius) -> std::string {
        try {
            (void)solve({"", {container}, {{1, 0, radius}}}, with_work_of(10));
        } catch (const NoPlan& cause) {
            return cause.what();
        }
        return "none";
    };
    EXPECT_THAT(refusal(50.0001), testing::AnyOf("none", testing::HasSubstr("undecided")));
    EXPECT_THAT(refusal(50.1), testing::HasSubstr("fits no available container"));
}

TEST(Shapes, OneThatFillsLittleOfItsBoxKeepsTheWorkLimit) {
    EXPECT_EQ(fit({parse_container("rect:1x1:block=0.5,0.5,0.7071").shape, true, {{3, 1}}}, with_work_of(20))
                  .circles.size(),
              3U);
    EXPECT_EQ(solve({"", {parse_container("circle:1000:block=0,0,999.7")}, {{1, 0, 0.1}}}, with_work_of(20))
                  .plan.containers_used(),
              1);
    EXPECT_NE(find_fault(FitQuestion{annulus(1, 1 - 1e-10).shape, true, {{3, 1}}}), std::nullopt);
}

TEST(Shapes, AreNamedAsTheyAreSpelled) {
    for (std::uint64_t seed = 0; seed < 20; ++seed) {
        const std::string name = DrawnShape(seed).container.name();
        EXPECT_EQ(parse_container(name).name(), name);
    }
}

TEST(Shapes, SayWhatIsWrongWithThem) {
    const std::vector<std::pair<const char*, const char*>> faults{
        {"annulus:1,3", "outer one first"},
        {"annulus:3,0", "positive"},
        {"ellipse:3x-1", "must be positive"},
        {"polygon:0,0/4,4/4,0/0,3", "crosses itself"},
        {"polygon:0,0/4,0/4,4/2,0/0,4", "touches"},
        {"rect:4x4:block=1,1", "no block"},
        {"rect:4x4:block=1,1,0", "radius 0"},
        {"rect:4x4:block=0,0/1,1/2,2", "in a block, the polygon has no area"},
        {"rect:4x4:block=1e9,0,1", "away"},
        {"rect:4x4:block=2,2,3", "no room"}};
    for (const auto& [text, cause] : faults)
        EXPECT_THAT([text = text] { (void)parse_container(text); },
                    testing::ThrowsMessage<InputError>(testing::HasSubstr(cause)));
}

TEST(Shapes, PipesRestOnBlocks) {
    // The floor between the two wheel arches takes two pipes, and all others need the arches or those.
    const Container bed = shipping_container(
        "rect:2400x1000:block=0,0/800,0/800,400/0,400:block=2000,0,400:length=6000", false, 0);
    const Instance order{"", {bed}, {{.demand = 8, .outer_radius = 200, .length = 6000}}};
    const Plan plan = ship(order, with_work_of(500)).plan;
    EXPECT_EQ(plan.containers_used(), 1);
    EXPECT_TRUE(std::ranges::any_of(plan.layouts.at(0).rings, [](const Ring& pipe) {
        return pipe.centre.x <= 800 && std::abs(pipe.centre.y - 600) < 1e-3;
    }));
}

TEST(Shapes, AnyOfThemCanBeShipped) {
    // The first shape is an upright ellipse, whose one wall holds the large pipe from both sides.
    for (std::uint64_t seed = 234; seed < 234 + shapes_to_try(6); ++seed) {
        DrawnShape drawn(seed);
        Container container = drawn.container;
        container.length = 6000;
        const double largest = drawn.depth(container.shape->deepest_point());
        const Instance order{"",
                             {container},
                             {{.demand = 3,
                               .inner_radius = 0.7 * largest,
                               .outer_radius = drawn.real(0.8, 1) * largest,
                               .length = 6000},
                              {.demand = 30, .outer_radius = 0.4 * largest, .length = 3000}}};
        const Plan plan = ship(order, with_work_of(100)).plan; // which checks that all rest
        for (const Layout& layout : plan.layouts)
            for (const Ring& pipe : layout.rings)
                EXPECT_TRUE(drawn.holds({{pipe.centre, order.types[pipe.type].outer_radius}})) << seed;
    }
}

TEST(Shapes, APipeSinksToWhereItRestsHoweverTightTheFit) {
    for (std::uint64_t seed = 0; seed < shapes_to_try(40); ++seed) {
        DrawnShape drawn(seed);
        const OnlyDistance one_wall(drawn.container.shape);
        const Region& shape = seed % 3 == 0 ? one_wall : *drawn.container.shape;
        for (const double share : {0.3, 0.9, 0.999, 1.0}) {
            const double radius = share * shape.nearest_wall(shape.deepest_point()).distance;
            const Circle pipe{sunk(shape, shape.deepest_point(), radius, shape.tolerance() / 8), radius};
            Hold hold;
            hold.add_walls(shape, pipe, radius / 1000);
            EXPECT_TRUE(drawn.holds({pipe})) << seed << ' ' << share;
            EXPECT_TRUE(hold.carries(Hold::strict)) << seed << ' ' << share;
        }
    }
}

TEST(Shapes, APipeOnAnEllipsesSlopeDoesNotRest) {
    const SharedRegion shape = ellipse(500, 800).shape;
    for (const double radius : {50.0, 450.0}) {
        Hold hold;
        hold.add_walls(*shape, {pushed_inside(*shape, {510 - radius, -100}, radius), radius},
                       Hold::touch(radius));
        EXPECT_FALSE(hold.carries()) << radius;
    }
}

TEST(Shapes, AUsersCrescentIsDrawnAlongItsTwoArcs) {
    const Crescent crescent;
    const View view{crescent.bounds()};
    std::istringstream path(walls_svg(crescent, view).substr(std::string_view("<path d=\"").size()));
    double drawn = 0;
    for (std::array<Point, 2> ends; path.get() == 'M';) {
        path >> ends[0].x >> ends[0].y;
        path.get();
        path >> ends[1].x >> ends[1].y;
        drawn += length(ends[1] - ends[0]) / view.scale;
        const Point point{ends[0].x / view.scale - 1, 1 - ends[0].y / view.scale};
        EXPECT_LT(std::min(std::abs(length(point) - 1), std::abs(length(point - Point{1, 0}) - 1)), 1e-3);
    }
    EXPECT_NEAR(drawn, 2 * std::numbers::pi, 0.03); // two thirds of one circle, and a third of the other
}

TEST(Smallest, AStripAndAFreeRectangleHaveTheirKnownOptima) {
    // In a strip 2 + √3 wide, unit circles zigzag one apart.
    const FitAnswer strip = fit(
        {rectangle(2 + std::numbers::sqrt3, 1).shape, true, {{6, 1}}, Freedom::height}, with_work_of(2000));
    EXPECT_NEAR(strip.size(), 7, 1e-6);
    EXPECT_THAT(strip.size_lower_bound.value(), testing::AllOf(testing::Gt(6.9), testing::Le(7)));
    EXPECT_EQ(fit({rectangle(1.99, 1).shape, true, {{1, 1}}, Freedom::height}).verdict,
              Verdict::does_not_fit);

    // Eleven are the fewest for which staggered rows beat a square grid: 4, 3 and 4 in 8 by 2 + 2 √3.
    const FitAnswer free = fit({rectangle(1, 1).shape, true, {{11, 1}}, Freedom::sides}, with_work_of(1500));
    EXPECT_NEAR(free.size(), 16 + 16 * std::numbers::sqrt3, 1e-3);
    EXPECT_THAT(free.size_lower_bound.value(),
                testing::AllOf(testing::Gt(41), testing::Le(16 + 16 * std::numbers::sqrt3)));
}

} // namespace
} // namespace rcpp
