#include "rcpp/fit.hpp"

#include "rcpp/geometry/packing.hpp"
#include "rcpp/optima.hpp"

#include <gtest/gtest.h>

namespace rcpp {
namespace {

FitAnswer fit_within(const FitQuestion& question, double work, std::size_t threads = 1) {
    return fit(question, {.search = {.work_limit = work}, .threads = threads});
}

class Fit : public testing::TestWithParam<Optimum> {
protected:
    static constexpr double unit = 25.4;
    std::vector<CircleCount> circles{{GetParam().circles, unit}};
};

TEST_P(Fit, DecidesBothSidesOfTheOptimum) {
    const FitAnswer answer = fit_within({GetParam().region(unit), false, circles}, 3000);
    EXPECT_EQ(answer.verdict, Verdict::fits);
    EXPECT_EQ(std::ssize(answer.circles), GetParam().circles);
    EXPECT_TRUE(is_packing(*answer.container, answer.circles, answer.container->tolerance()));
    EXPECT_EQ(fit_within({GetParam().region(0.99 * unit), false, circles}, 3000, 2).verdict,
              Verdict::does_not_fit);
}

TEST_P(Fit, FindsTheSmallestContainerAndNoBoundAboveIt) {
    const FitAnswer answer = fit_within({GetParam().region(), true, circles}, 150);
    const double optimum = unit * GetParam().size;
    EXPECT_NEAR(answer.size() / optimum, 1, 1e-6);
    EXPECT_LE(answer.size_lower_bound.value(), optimum);
    EXPECT_GT(answer.size_lower_bound.value(), 0.9 * optimum);
}

INSTANTIATE_TEST_SUITE_P(ProvenOptima, Fit, testing::ValuesIn(proven_optima()));

TEST(FitMany, NeedsNoSearchForALattice) {
    const SharedRegion rows = rectangle(201, 2 + 99 * std::numbers::sqrt3).shape;
    EXPECT_EQ(fit_within({rows, false, {{10'000, 1}}}, 0).verdict, Verdict::fits);
    EXPECT_EQ(fit_within({rows, false, {{10'200, 1}}}, 0).verdict, Verdict::does_not_fit);
}

TEST(FitMany, StillFindsBandsWithTooLittleWorkToFillTheirGaps) {
    const std::vector<CircleCount> circles{{100'000, 1}, {100'000, 0.8}, {100'000, 0.6}, {100'000, 0.3}};
    EXPECT_EQ(fit_within({rectangle(900, 900).shape, false, circles}, 100).circles.size(), 400'000U);
}

TEST(FitMany, SpendsNoMoreThanItsWorkOnFillingGaps) {
    // The small circles fit only between the large ones, where they are placed one by one.
    const FitQuestion question{
        rectangle(801, 2 + 499 * std::numbers::sqrt3).shape, false, {{200'000, 1}, {200'000, 0.15}}};
    EXPECT_EQ(fit_within(question, 100).verdict, Verdict::unknown);
    EXPECT_EQ(fit_within(question, 10'000).verdict, Verdict::fits);
}

TEST(FitMany, HasAContainerEvenWithNoTime) {
    const FitAnswer answer = fit({disc(1).shape, true, {{40, 1}, {300, 0.3}}}, {.search = {.time_limit = 0}});
    EXPECT_EQ(answer.circles.size(), 340U);
    EXPECT_LE(answer.size_lower_bound.value(), answer.size());
}

TEST(FitMany, IgnoresARadiusOfWhichThereIsNoCircle) {
    const FitAnswer answer = fit_within({disc(1).shape, true, {{0, 1e100}, {2, 1e-99}}}, 100);
    EXPECT_NEAR(answer.size() / 2e-99, 1, 1e-6);
    EXPECT_EQ(fit_within({disc(2).shape, false, {{0, 1e-9}, {1, 1}}}, 100).verdict, Verdict::fits);
}

TEST(FitMany, FindsTheCurvedHexagonalPackingOfThirtySeven) {
    // Hexagonal rings need a radius of 7. Bending them lets 18 circles line the wall.
    const double radius = 1 + 1 / std::sin(std::numbers::pi / 18);
    EXPECT_EQ(fit_within({disc(radius * 1.0001).shape, false, {{37, 1}}}, 3000, 2).verdict, Verdict::fits);
}

TEST(Fit, DoesNotSeekARectangleSoThinThatItsToleranceExceedsTheCircles) {
    EXPECT_NE(find_fault(FitQuestion{rectangle(1, 1e10).shape, true, {{2, 1}}}), std::nullopt);
    EXPECT_EQ(find_fault(FitQuestion{rectangle(1, 10).shape, true, {{2, 1}}}), std::nullopt);
}

} // namespace
} // namespace rcpp
