#include "rcpp/oracle/oracle.hpp"

#include "rcpp/instances.hpp"

#include <gtest/gtest.h>

#include <set>

namespace rcpp {
namespace {

/// Counts as the paper writes them, smallest type first.
Pattern pattern(int small, int middle, int large) {
    return Pattern(std::array{large, middle, small});
}

class PaperExample : public testing::Test {
protected:
    /// Every pattern that fits, each with a checked witness. None may stay unknown.
    std::set<Pattern> fitting_patterns(RegionId region) {
        std::set<Pattern> fitting;
        for (int small = 0; small <= 4; ++small)
            for (int middle = 0; middle <= 2; ++middle)
                if (fits(region, pattern(small, middle, 0)))
                    fitting.insert(pattern(small, middle, 0));
        return fitting;
    }

    bool fits(RegionId region, const Pattern& asked) {
        Budget budget(2000);
        const Answer answer = oracle.decide(region, asked, budget);
        EXPECT_NE(answer.verdict, Verdict::unknown);
        if (answer.verdict == Verdict::fits) {
            const Packing witness = oracle.witness(region, asked);
            EXPECT_EQ(witness.pattern, asked);
            EXPECT_TRUE(catalogue.site(region).accepts(witness.circles(catalogue.radii())));
        } else {
            EXPECT_TRUE(answer.core.is_below(asked));
        }
        return answer.verdict == Verdict::fits;
    }

    static constexpr RegionId container{0};
    static constexpr RegionId large_hole{1};
    static constexpr RegionId middle_hole{2};
    static constexpr RegionId small_hole{3};

    Catalogue catalogue{paper_example(20, 20, 20)};
    Workers workers{1};
    Oracle oracle{catalogue, workers, Random(0)};
    Budget free{bap::unlimited};
};

TEST_F(PaperExample, HasExactlyItsSevenHolePatterns) {
    EXPECT_EQ(fitting_patterns(small_hole), (std::set{pattern(0, 0, 0)}));
    EXPECT_EQ(fitting_patterns(middle_hole), (std::set{pattern(0, 0, 0), pattern(1, 0, 0)}));
    EXPECT_EQ(fitting_patterns(large_hole),
              (std::set{pattern(0, 0, 0), pattern(1, 0, 0), pattern(2, 0, 0), pattern(0, 1, 0)}));
}

TEST_F(PaperExample, PacksItsThreeContainerPatterns) {
    EXPECT_TRUE(fits(container, pattern(9, 0, 1)));
    EXPECT_TRUE(fits(container, pattern(4, 0, 2)));
    EXPECT_TRUE(fits(container, pattern(2, 5, 0)));
}

TEST_F(PaperExample, ShrinksARefutedPatternToASmallCore) {
    Budget budget(2000);
    const Answer answer = oracle.decide(container, pattern(5, 1, 3), budget);
    ASSERT_EQ(answer.verdict, Verdict::does_not_fit);
    EXPECT_TRUE(answer.core.is_below(pattern(0, 0, 3)));
}

TEST_F(PaperExample, PassesPackingsToLargerHolesOnly) {
    ASSERT_TRUE(fits(middle_hole, pattern(1, 0, 0)));
    EXPECT_EQ(oracle.store().verdict(large_hole, pattern(1, 0, 0), free), Verdict::fits);
    EXPECT_NE(oracle.store().verdict(small_hole, pattern(1, 0, 0), free), Verdict::fits);
}

TEST_F(PaperExample, PassesCoresToSmallerHolesOnly) {
    oracle.store().add_core(middle_hole, pattern(2, 0, 0), free);
    EXPECT_EQ(oracle.store().verdict(large_hole, pattern(2, 0, 0), free), Verdict::unknown);
    EXPECT_EQ(oracle.store().verdict(container, pattern(2, 0, 0), free), Verdict::unknown);
    EXPECT_EQ(oracle.store().verdict(middle_hole, pattern(3, 0, 0), free), Verdict::does_not_fit);
}

TEST_F(PaperExample, AnswersUnknownWithoutABudget) {
    Budget none(0);
    EXPECT_EQ(oracle.decide(container, pattern(17, 0, 0), none).verdict, Verdict::unknown);
    EXPECT_THROW((void)oracle.witness(container, pattern(17, 0, 0)), std::logic_error);
}

} // namespace
} // namespace rcpp
