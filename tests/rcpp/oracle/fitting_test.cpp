#include "rcpp/oracle/fitting.hpp"

#include "rcpp/geometry/rectangle.hpp"

#include <gtest/gtest.h>

namespace rcpp {
namespace {

/// A thousand sizes, with radii that fall from 1 to a half.
CircleSet graded_circles(int each) {
    CircleSet circles;
    for (int size = 0; size < 1000; ++size)
        circles.radii.push_back(1 - size / 2000.0);
    circles.pattern = Pattern(std::vector(circles.radii.size(), each));
    return circles;
}

TEST(Fitting, KeepsItsConstructionsNearTheWorkLimit) {
    const Workers workers(1);
    for (const auto& [each, side] : {std::pair(300, 900.0), std::pair(3, 88.0)}) {
        const Rectangle square(side, side);
        const CircleSet circles = graded_circles(each);
        Budget budget(100);
        Fitting fitting(square, circles, square.tolerance(), workers, Random(0));
        fitting.limit_constructions(budget);
        EXPECT_EQ(fitting.run(budget), Verdict::unknown);
        EXPECT_LT(budget.spent(), 300) << each;
    }
}

} // namespace
} // namespace rcpp
