#include "rcpp/geometry/close_pairs.hpp"

#include "property.hpp"
#include "rcpp/support/random.hpp"

#include <set>

namespace rcpp {
namespace {

RC_GTEST_PROP(ClosePairs, AreThoseThatComparingAllPairsFinds, ()) {
    Random random(draw_seed());
    const double gap = random.chance(0.5) ? 0 : random.uniform();
    std::vector<Circle> circles(random.below(80));
    for (Circle& circle : circles)
        circle = {{random.uniform(-9, 9), random.uniform(-9, 9)}, std::exp(random.uniform(-4, 1.5))};

    std::multiset<std::pair<std::size_t, std::size_t>> expected;
    for (std::size_t b = 0; b < circles.size(); ++b)
        for (std::size_t a = 0; a < b; ++a)
            if (length(circles[a].centre - circles[b].centre) <= circles[a].radius + circles[b].radius + gap)
                expected.emplace(a, b);
    std::multiset<std::pair<std::size_t, std::size_t>> visited;
    for_each_close_pair(circles, gap, [&](std::size_t a, std::size_t b) {
        visited.insert(std::minmax(a, b));
        return true;
    });
    RC_ASSERT(visited == expected);
}

} // namespace
} // namespace rcpp
