#include "rcpp/packing/overlap.hpp"

#include "property.hpp"
#include "rcpp/geometry/rectangle.hpp"
#include "rcpp/packing/combine.hpp"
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

RC_GTEST_PROP(Overlap, TheVectorKernelAgreesWithTheScalarOne, ()) {
    const CircleArrays arrays(draw_circles());
    const Rectangle region(10, 10);
    Neighbours neighbours(region, arrays);
    neighbours.update(arrays.coordinates);
    std::vector<double> expected(arrays.coordinates.size());
    const double energy = pair_overlap_scalar(arrays.coordinates, arrays.radii, neighbours.pairs(), expected);

    on_every_instruction_set([&] {
        std::vector<double> gradient(expected.size(), 7);
        RC_ASSERT(std::abs(pair_overlap(arrays.coordinates, arrays.radii, neighbours.pairs(), gradient) -
                           energy) < 1e-9);
        for (std::size_t index = 0; index < arrays.count; ++index)
            for (const std::size_t entry : {index, arrays.radii.size() + index})
                RC_ASSERT(std::abs(gradient[entry] - expected[entry]) < 1e-9);
    });
}

RC_GTEST_PROP(Overlap, NeighbourListsMissNoPairAsCirclesDrift, ()) {
    std::vector<Circle> circles = draw_circles();
    const CircleArrays start(circles);
    const Rectangle region(10, 10);
    Neighbours neighbours(region, start);
    Random random(draw_seed());
    for (int step = 0; step < 20; ++step) {
        const CircleArrays now(circles);
        neighbours.update(now.coordinates);
        std::vector<double> gradient(now.coordinates.size());
        RC_ASSERT(std::abs(pair_overlap(now.coordinates, now.radii, neighbours.pairs(), gradient) -
                           energy_of_all_pairs(circles)) < 1e-8);
        for (Circle& circle : circles)
            circle.centre = circle.centre + Point{random.uniform(-0.1, 0.1), random.uniform(-0.1, 0.1)};
    }
}

RC_GTEST_PROP(Overlap, TheGradientIsTheSlopeOfTheEnergy, ()) {
    std::vector<Circle> circles = draw_circles();
    const CircleArrays arrays(circles);
    const Rectangle region(10, 10);
    Neighbours neighbours(region, arrays);
    neighbours.update(arrays.coordinates);
    std::vector<double> gradient(arrays.coordinates.size());
    pair_overlap(arrays.coordinates, arrays.radii, neighbours.pairs(), gradient);

    constexpr double step = 1e-6;
    circles[0].centre.x += step;
    const double ahead = energy_of_all_pairs(circles);
    circles[0].centre.x -= 2 * step;
    RC_ASSERT(std::abs((ahead - energy_of_all_pairs(circles)) / (2 * step) - gradient[0]) < 1e-3);
}

RC_GTEST_PROP(Overlap, AProbeSumsItsPairs, ()) {
    const std::vector<Circle> circles = draw_circles();
    const Circle probe{{5, 5}, 2};
    double expected = 0;
    for (const Circle& circle : circles)
        expected += pair_energy(circle, probe);
    on_every_instruction_set(
        [&] { RC_ASSERT(std::abs(overlap_with(CircleArrays(circles), probe) - expected) < 1e-9); });
}

TEST(Combine, MayWriteOverItsOwnArguments) {
    on_every_instruction_set([] {
        std::vector<double> a{1, 2, 3, 4, 5, 6, 7, 8};
        const std::vector<double> ones(8, 1);
        EXPECT_EQ(combine(a, {2, a}, {-1, ones}, a), 680); // the squares of the odd numbers up to 15
        EXPECT_EQ(a, (std::vector<double>{1, 3, 5, 7, 9, 11, 13, 15}));
    });
}

} // namespace
} // namespace rcpp
