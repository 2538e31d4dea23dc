#include "../../../rcpp/examples/stadium.hpp"
#include "property.hpp"
#include "rcpp/fit.hpp"
#include "rcpp/instances.hpp"
#include "rcpp/load.hpp"
#include "rcpp/problem/catalogue.hpp"
#include "rcpp/solving.hpp"

#include <gmock/gmock.h>

#include <fstream>
#include <sstream>
#include <utility>

namespace rcpp {
namespace {

using testing::HasSubstr;

/// -1 if it is not proven.
double proven_cost(std::vector<Container> containers, std::vector<RingType> types) {
    const Plan plan = solve_and_confirm({"", std::move(containers), std::move(types)}, 3000).plan;
    return plan.is_optimal() ? plan.cost() : -1;
}

/// Another shape, of which it tells only what it must.
class Minimal final : public Region {
public:
    explicit Minimal(SharedRegion shape) : shape_(std::move(shape)) {}

    [[nodiscard]] std::string name() const override { return "minimal " + shape_->name(); }
    [[nodiscard]] Box bounds() const override { return shape_->bounds(); }
    [[nodiscard]] Wall wall(int /*index*/, Point from) const override { return shape_->nearest_wall(from); }

private:
    SharedRegion shape_;
};

TEST(Shapes, ADiscOfRadiusThreeHoldsSevenUnitCircles) {
    for (const Container& container : {disc(3), Container{std::make_shared<Minimal>(disc(3).shape)}}) {
        EXPECT_EQ(proven_cost({container}, {{70, 0, 1}}), 10);
        EXPECT_EQ(proven_cost({container}, {{71, 0, 1}}), 11);
    }
}

TEST(Shapes, AnEquilateralTriangleHoldsATriangularNumber) {
    using std::numbers::sqrt3;
    for (const int rows : {1, 2, 3, 4, 5, 6, 12}) {
        const double side = 2 * (rows - 1) + 2 * sqrt3;
        const Point base = side * Point{std::cos(rows), std::sin(rows)};
        const Container triangle = polygon({{}, base, 0.5 * base + sqrt3 / 2 * turned(base)});
        const int most = rows * (rows + 1) / 2;
        EXPECT_EQ(proven_cost({triangle}, {{10LL * most, 0, 1}}), 10) << rows;
        EXPECT_EQ(proven_cost({triangle}, {{10LL * most + 1, 0, 1}}), 11) << rows;
        const Options options{.search = {.work_limit = 500}, .threads = 1};
        EXPECT_EQ(fit({triangle.shape, false, {{most, 1}}}, options).verdict, Verdict::fits);
        EXPECT_EQ(fit({triangle.shape, false, {{most + 1, 1}}}, options).verdict, Verdict::does_not_fit);
        EXPECT_EQ(load({"", {triangle}, {{1000, 0, 1}}}, LoadValue::count, options).load.upper_bound, most);
    }
}

RC_GTEST_PROP(Shapes, MixedCostsAreThoseOfBruteForce, ()) {
    const std::array<Container, 4> shapes{disc(1), disc(2), rectangle(6, 2), disc(3)};
    constexpr std::array capacities{1, 2, 3, 7};
    const int rings = draw(1, 16);
    const int cents = *rc::gen::element(1, 25);
    std::vector<Container> containers;
    std::vector<double> least(17, bap::unlimited); // in cents, by the rings that are held
    least[0] = 0;
    for (std::size_t type = 0; type < shapes.size(); ++type) {
        const int cost = cents * draw(1, 1000 / cents * capacities[type]);
        const int available = draw(0, 5);
        containers.push_back(
            {shapes[type].shape, cost / 100.0, available < 5 ? std::optional(available) : std::nullopt});
        for (int copy = 0; copy < (available < 5 ? available : rings); ++copy)
            for (int held = 16; held > 0; --held)
                least[held] = std::min(least[held], least[std::max(held - capacities[type], 0)] + cost);
    }
    if (least[rings] == bap::unlimited)
        RC_ASSERT_THROWS_AS(proven_cost(containers, {{rings, 0, 1}}), NoPlan);
    else
        RC_ASSERT(proven_cost(containers, {{rings, 0, 1}}) == least[rings] / 100);
}

TEST(Shapes, NestingMakesTheDearContainerPay) {
    // A sleeve with its seven rods needs the large disc. Loose rods are cheaper in the small ones.
    const std::vector<Container> containers{{disc(3.5).shape, 5}, {disc(1).shape, 0.4}};
    EXPECT_EQ(proven_cost(containers, {{2, 3, 3.5}, {17, 0, 1}}), 11.2);
}

std::string complaint(std::vector<Container> containers, std::vector<RingType> types) {
    try {
        proven_cost(std::move(containers), std::move(types));
    } catch (const NoPlan& error) {
        return error.what();
    }
    return "none";
}

TEST(Shapes, SaysWhyThereIsNoPlan) {
    const Container scarce{disc(3).shape, 1, 2};
    EXPECT_EQ(complaint({scarce}, {{14, 0, 1}}), "none");
    EXPECT_THAT(complaint({scarce}, {{15, 0, 1}}), HasSubstr("too few containers"));
    EXPECT_THAT(complaint({scarce, disc(1)}, {{3, 0, 2}, {9, 0, 1}}), HasSubstr("too few containers"));
    EXPECT_THAT(complaint({scarce, {disc(9).shape, 1, 0}}, {{1, 0, 4}}),
                HasSubstr("fits no available container"));
}

TEST(Shapes, ATinyContainerTakesNoToleranceFromALargeOne) {
    for (int step = 0; step < 20; ++step) {
        const double far = 4500 + 37.1 * step; // the triangle's inradius is 2
        EXPECT_EQ(
            proven_cost({polygon({{far, far}, {far + 6, far}, {far, far + 8}}), disc(0.005)}, {{1, 0, 2}}),
            1);
    }
}

TEST(Shapes, AShapeThatBreaksItsContractIsRefused) {
    struct Lopsided final : Stadium {
        using Stadium::Stadium;
        [[nodiscard]] Symmetry symmetry() const override { return {.mirrors = {{{1, 0}, 0}}}; }
    };
    EXPECT_THROW(proven_cost({{std::make_shared<Lopsided>(4, 2)}}, {{1, 0, 1}}), std::invalid_argument);
}

RC_GTEST_PROP(Shapes, NoBoundExceedsThePlanForTheSameShapeToldOtherwise, ()) {
    Random random(draw_seed());
    Instance first = random_instance(random);
    Instance second = first;
    const Box box = first.containers[0].shape->bounds();
    if (random.chance(0.5)) {
        const Point axis{std::cos(box.width()), std::sin(box.width())};
        const Point along =
            (box.width() + (random.chance(0.5) ? 0 : 1e-9)) * axis; // too long to become a rectangle
        const Point across = box.height() * turned(axis);
        second.containers = {polygon({{}, box.width() * axis, along + across, across})};
    } else {
        first.containers = {random_container(random)};
        second.containers = {{std::make_shared<Minimal>(first.containers[0].shape)}};
        const Region& shape = *first.containers[0].shape;
        for (RingType& type : first.types)
            type.demand *= type.outer_radius <= shape.nearest_wall(shape.deepest_point()).distance ? 1 : 0;
        second.types = first.types;
    }
    const Plan one = solve_and_confirm(first, draw(0, 30)).plan;
    const Plan other = solve_and_confirm(second, draw(0, 30)).plan;
    RC_ASSERT(one.lower_bound <= other.cost());
    RC_ASSERT(other.lower_bound <= one.cost());
}

TEST(Shapes, WithoutBudgetNotEveryRingIsTriedInEveryContainer) {
    struct Counting final : Stadium {
        Counting(double span, int& domains) : Stadium(span, 2), domains(&domains) {}
        [[nodiscard]] std::vector<Point> centre_domain(double radius) const override {
            ++*domains;
            return Stadium::centre_domain(radius);
        }
        int* domains;
    };
    constexpr int containers = 12;
    constexpr int types = 100;
    int domains = 0;
    Instance instance;
    for (int index = 0; index < containers; ++index)
        instance.containers.push_back({std::make_shared<Counting>(1 + index, domains)});
    for (int index = 0; index < types; ++index)
        instance.types.push_back({1, 0, 1 + 0.0099 * index});
    const Options options{.search = {.work_limit = 0}, .threads = 1};
    EXPECT_LE(solve(instance, options).plan.cost(), types);
    EXPECT_LT(std::exchange(domains, 0), containers * types);
    EXPECT_GT(load(instance, LoadValue::count, options).load.value, 0);
    EXPECT_LT(domains, containers * types);
}

TEST(Shapes, ATinyContainerTightensTheHolesButNoOtherContainer) {
    const std::vector<RingType> types{{1, 0.5, 1}};
    const Catalogue alone(Instance{"", {disc(1)}, types});
    const Catalogue mixed(Instance{"", {disc(1), disc(0.002)}, types});
    EXPECT_EQ(mixed.site(RegionId{0}).tolerance, alone.site(RegionId{0}).tolerance);
    EXPECT_LT(mixed.site(RegionId{1}).tolerance, mixed.site(RegionId{0}).tolerance);
    EXPECT_EQ(mixed.site(mixed.first_hole()).tolerance, mixed.site(RegionId{1}).tolerance);
}

} // namespace
} // namespace rcpp
