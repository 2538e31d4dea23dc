#include "rcpp/geometry/pattern.hpp"

#include "property.hpp"

#include <array>

namespace rcpp {
namespace {

constexpr std::array radii{4.0, 3.0, 2.0, 1.0};

Pattern draw_pattern() {
    return Pattern(std::array{draw(0, 2), draw(0, 2), draw(0, 3), draw(0, 3)});
}

RC_GTEST_PROP(Pattern, IsBelowExactlyIfEachCircleHasItsOwnThatIsNoSmaller, ()) {
    const Pattern a = draw_pattern();
    const Pattern b = draw_pattern();
    const std::vector<double> small = a.circle_radii(radii);
    const std::vector<double> large = b.circle_radii(radii);
    std::size_t matched = 0;
    while (matched < std::min(small.size(), large.size()) && small[matched] <= large[matched])
        ++matched;
    RC_ASSERT(a.is_below(b) == (matched == small.size()));
    RC_ASSERT(a.prefix_below(b) == static_cast<int>(matched));
}

TEST(Pattern, APrefixKeepsTheLargestCircles) {
    EXPECT_EQ(Pattern(std::array{1, 0, 3, 2}).prefix(3), Pattern(std::array{1, 0, 2, 0}));
}

} // namespace
} // namespace rcpp
