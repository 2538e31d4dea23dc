#include "rcpp/packing/overlap.hpp"

#include "property.hpp"
#include "rcpp/geometry/disc.hpp"
#include "rcpp/geometry/rectangle.hpp"
#include "rcpp/packing/descent.hpp"
#include "rcpp/packing/lbfgs.hpp"
#include "rcpp/packing/neighbours.hpp"
#include "rcpp/packing/overlap_scalar.hpp"
#include "rcpp/support/random.hpp"

#include <hwy/targets.h>

namespace rcpp {
namespace {

std::vector<Circle> draw_circles() {
    Random random(draw_seed());
    std::vector<Circle> circles(random.chance(0.03) ? 450 : 1 + random.below(60)); // many need the cell list
    for (Circle& circle : circles)
        circle = {{random.uniform(0, 10), random.uniform(0, 10)}, random.uniform(0.2, 1.5)};
    return circles;
}

double pair_energy(const Circle& a, const Circle& b) {
    const double reach = a.radius + b.radius;
    return squared(std::max(squared(reach) - squared_length(a.centre - b.centre), 0.0) / (2 * reach));
}

double energy_of_all_pairs(std::span<const Circle> circles) {
    double energy = 0;
    for (std::size_t b = 0; b < circles.size(); ++b)
        for (std::size_t a = 0; a < b; ++a)
            energy += pair_energy(circles[a], circles[b]);
    return energy;
}

template <class Test>
void on_every_instruction_set(Test test) {
    for (std::int64_t left = hwy::SupportedTargets() & HWY_TARGETS; left != 0; left &= left - 1) {
        hwy::SetSupportedTargetsForTest(left & -left);
        test();
    }
    hwy::SetSupportedTargetsForTest(0);
}

template <class Real>
void expect_kernels_agree(const Region& region, std::span<const Circle> circles, double error) {
    const CircleArrays<Real> arrays(circles);
    Neighbours<Real> neighbours(region, arrays);
    neighbours.update(arrays);
    std::vector<Real> expected(arrays.coordinates.size());
    const double energy = overlap_scalar<Real>(arrays, neighbours.pairs(), region, expected);

    on_every_instruction_set([&] {
        std::vector<Real> gradient(expected.size(), 7);
        const double found = overlap(arrays, neighbours.pairs(), neighbours.plain_walls(), gradient);
        RC_ASSERT(std::abs(found - energy) < error * (1 + energy));
        for (std::size_t index = 0; index < gradient.size(); ++index)
            RC_ASSERT(std::abs(gradient[index] - expected[index]) < error);
    });
}

RC_GTEST_PROP(Overlap, TheVectorKernelsAgreeWithTheScalarOne, ()) {
    const std::vector<Circle> circles = draw_circles();
    expect_kernels_agree<double>(Rectangle(10, 9), circles, 1e-9);
    expect_kernels_agree<double>(Disc(9), circles, 1e-9);
    expect_kernels_agree<float>(Rectangle(10, 9), circles, 1e-3);
    expect_kernels_agree<float>(Disc(9), circles, 1e-3);
}

PlainWalls no_walls() {
    return PlainWalls(Disc(1000));
}

RC_GTEST_PROP(Overlap, NeighbourListsMissNoPairAsCirclesDrift, ()) {
    std::vector<Circle> circles = draw_circles();
    const Rectangle region(10, 10);
    Neighbours<double> neighbours(region, CircleArrays<double>(circles));
    Random random(draw_seed());
    for (int step = 0; step < 20; ++step) {
        const CircleArrays<double> now(circles);
        neighbours.update(now);
        std::vector<double> gradient(now.coordinates.size());
        RC_ASSERT(std::abs(overlap(now, neighbours.pairs(), no_walls(), gradient) -
                           energy_of_all_pairs(circles)) < 1e-8);
        for (Circle& circle : circles)
            circle.centre = circle.centre + Point{random.uniform(-0.3, 0.3), random.uniform(-0.3, 0.3)};
    }
}

RC_GTEST_PROP(Overlap, TheGradientIsTheSlopeOfTheEnergy, ()) {
    CircleArrays<double> arrays(draw_circles());
    const Disc region(8);
    Neighbours<double> neighbours(region, arrays);
    neighbours.update(arrays);
    std::vector<double> gradient(arrays.coordinates.size());
    const auto energy_after = [&](double step) {
        arrays.coordinates[0] += step;
        return overlap(arrays, neighbours.pairs(), neighbours.plain_walls(), gradient);
    };
    constexpr double step = 1e-6;
    const double ahead = energy_after(step);
    const double slope = (ahead - energy_after(-2 * step)) / (2 * step);
    RC_ASSERT(std::abs(slope - gradient[0]) < 1e-3);
}

RC_GTEST_PROP(Overlap, AProbeSumsItsPairs, ()) {
    const std::vector<Circle> circles = draw_circles();
    const std::array<Circle, 2> probes{{{{4, 5}, 1}, {{5, 5}, 2}}};
    double expected = 0;
    for (const Circle& circle : circles)
        expected += pair_energy(circle, probes[1]);
    on_every_instruction_set([&] {
        const std::vector<float> energies =
            probe_overlaps(CircleArrays<float>(probes), CircleArrays<float>(circles), no_walls());
        RC_ASSERT(energies.size() == 2U);
        RC_ASSERT(std::abs(energies[1] - expected) < 1e-4 * (1 + expected));
    });
}

TEST(Lbfgs, TakesNewtonsStepOnceItHasSeenTheCurvature) {
    on_every_instruction_set([] {
        // The energy is x² + 5y², in the first and the last of 16 coordinates.
        const auto at = [](double x, double y) {
            std::vector<double> point(16);
            point.front() = x;
            point.back() = y;
            return point;
        };
        Lbfgs<double> lbfgs(16);
        remember(lbfgs, {at(0, 0), at(0, 0)}, {at(1, 0), at(2, 0)});
        remember(lbfgs, {at(1, 0), at(2, 0)}, {at(1, 3), at(2, 30)});
        std::vector<double> direction(16);
        EXPECT_NEAR(find_direction(lbfgs, at(2, 30), direction), -92, 1e-12);
        EXPECT_NEAR(direction.front(), -1, 1e-12);
        EXPECT_NEAR(direction.back(), -3, 1e-12);
    });
}

TEST(Descent, GoesBeyondSinglePrecisionAtAnyScale) {
    for (const double unit : {1e-30, 1e-5, 1.0, 1e5, 1e30}) {
        const Rectangle region(6 * unit, 2 * unit);
        std::vector<Circle> circles;
        for (const double x : {1.5, 2.5, 4.1})
            circles.push_back({{x * unit, unit}, unit});
        Budget budget(bap::unlimited);
        descend(region, circles, {.target = squared(1e-11 * unit)}, budget);
        EXPECT_TRUE(is_packing(region, circles, 1e-10 * unit)) << unit;
    }
}

TEST(Descent, LeavesAnExactPackingAsItIs) {
    std::vector<Circle> circles{{{0.1, 0.1}, 0.1}, {{0.3, 0.1}, 0.1}};
    Budget budget(bap::unlimited);
    descend(Rectangle(0.4, 0.2), circles, {.target = 1e-24}, budget);
    EXPECT_EQ(circles[1].centre.x, 0.3);
}

} // namespace
} // namespace rcpp
