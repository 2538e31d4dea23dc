#include "rcpp/proof/rounded.hpp"

#include "property.hpp"
#include "rcpp/support/random.hpp"

#include <vector>

namespace rcpp {
namespace {

/// The result of one formula, computed twice.
struct Twice {
    Rounded rounded;
    long double precise = 0;
};

Twice random_step(const Twice& a, const Twice& b, Random& random) {
    switch (random.below(8)) {
    case 0:
        return {a.rounded + b.rounded, a.precise + b.precise};
    case 1:
        return {a.rounded - b.rounded, a.precise - b.precise};
    case 2:
        return {-a.rounded * b.rounded, -a.precise * b.precise};
    case 3:
        return b.precise == 0 ? a : Twice{a.rounded / b.rounded, a.precise / b.precise};
    case 4:
        return {root(a.rounded), std::sqrt(std::max(a.precise, 0.0L))};
    case 5:
        return {arctangent(a.rounded), std::atan(a.precise)};
    case 6:
        return {cosine(a.rounded), std::cos(a.precise)};
    default: // leaves little but the rounding error
        return {a.rounded - a.rounded.value(), a.precise - a.rounded.value()};
    }
}

RC_GTEST_PROP(Rounded, EnclosesWhatMoreDigitsGive, ()) {
    Random random(draw_seed());
    for (int formula = 0; formula < 100; ++formula) {
        std::vector<Twice> terms;
        for (const double input : {random.uniform(-2, 2), random.uniform(0, 1000)})
            terms.push_back({input, input});
        for (int step = 0; step < 8; ++step) {
            const Twice other = terms[random.below(terms.size())];
            terms.push_back(random_step(terms.back(), other, random));
            RC_ASSERT(terms.back().rounded.least() <= terms.back().precise);
            RC_ASSERT(terms.back().rounded.most() >= terms.back().precise);
        }
    }
}

TEST(Rounded, IsSureOnlyOfWhatRoundingCannotHaveDecided) {
    const Rounded one = Rounded(1) / 49 * 49;
    ASSERT_LT(one.value(), 1);
    EXPECT_FALSE(surely_less(one, 1));
    EXPECT_TRUE(surely_less(one, 1 + 1e-14));
    EXPECT_TRUE(surely_less(1 - 1e-14, one));
}

TEST(Rounded, KnowsNothingAfterAnOverflowOrADivisionByWhatMayBeZero) {
    const Rounded zero = Rounded(1) / 49 * 49 - 1;
    for (const Rounded lost : {1 / zero, zero / 0, squared(Rounded(1e200)), Rounded(std::nan(""))}) {
        for (const Rounded later : {lost, 1 / lost, 0 * lost, root(-lost), arctangent(lost), cosine(lost)}) {
            EXPECT_FALSE(surely_less(later, 1e300));
            EXPECT_FALSE(surely_less(-1e300, later));
        }
    }
}

} // namespace
} // namespace rcpp
