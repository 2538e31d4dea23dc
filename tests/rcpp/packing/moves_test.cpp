#include "rcpp/packing/moves.hpp"

#include "rcpp/geometry/rectangle.hpp"

#include <gtest/gtest.h>

namespace rcpp {
namespace {

TEST(Moves, AClusterTakesThePlaceOfALargeCircleAndKeepsItsDistances) {
    const Rectangle region(8, 4);
    const std::vector<Circle> start{{{2, 2}, 2}, {{5.5, 2}, 0.5}, {{6.5, 2}, 0.5}};
    int swaps = 0;
    for (Random random(1); swaps < 20;) {
        std::vector<Circle> circles = start;
        if (!swap_with_cluster({region, 1e-9}, circles, random) || circles[0].centre.x < 5)
            continue;
        ++swaps;
        EXPECT_NEAR(length(circles[1].centre - circles[2].centre), 1, 1e-12);
        for (const std::size_t small : {1U, 2U})
            EXPECT_NEAR(length(circles[small].centre - start[0].centre),
                        length(start[small].centre - circles[0].centre), 1e-12);
    }
}

TEST(Moves, EqualCirclesAreNotSwapped) {
    std::vector<Circle> circles{{{1, 1}, 1}, {{3, 1}, 1}};
    Random random(1);
    EXPECT_FALSE(swap_unequal(circles, random));
    EXPECT_FALSE(swap_with_cluster({Rectangle(4, 2), 1e-9}, circles, random));
}

TEST(Moves, TheCircleThatMovesToAVacancyIsMostlyAnOverlappedOne) {
    const Rectangle region(12, 2);
    Random random(1);
    Budget budget(bap::unlimited);
    int mended = 0;
    for (int trial = 0; trial < 200; ++trial) {
        std::vector<Circle> circles{{{1, 1}, 1}, {{1.5, 1}, 1}, {{4, 1}, 1}, {{6, 1}, 1}};
        move_to_vacancy({region, 1e-9}, circles, random, budget);
        mended += is_packing(region, circles, 1e-8) ? 1 : 0;
    }
    EXPECT_GT(mended, 150); // a blind choice would mend half
}

} // namespace
} // namespace rcpp
