#include "rcpp/packing/search.hpp"

#include "rcpp/optima.hpp"
#include "rcpp/packing/adapt.hpp"
#include "rcpp/packing/verification_nlp.hpp"

#include <gtest/gtest.h>

namespace rcpp {
namespace {

std::optional<std::vector<Circle>> search(const Site& site, const std::vector<double>& radii, double work) {
    Random random(1);
    Budget budget(work);
    BasinHopping hopping(site, adapt(site, {}, radii, random, budget), random.split());
    return hopping.run(budget) ? std::optional(hopping.circles()) : std::nullopt;
}

class Search : public testing::TestWithParam<Optimum> {
protected:
    std::vector<double> radii = std::vector<double>(static_cast<std::size_t>(GetParam().circles), 1);
};

TEST_P(Search, PacksTheSmallestRegionWithNoSlackAtAll) {
    const auto region = GetParam().region();
    const auto circles = search({*region, 1e-9}, radii, 2000);
    ASSERT_TRUE(circles);
    EXPECT_EQ(circles->size(), radii.size());
    EXPECT_TRUE(is_packing(*region, *circles, 1e-9));
}

TEST_P(Search, ClaimsNoPackingOfARegionThatIsAMillionthTooSmall) {
    const auto region = GetParam().region(1 - 1e-6);
    const Site site{*region, 1e-9};
    EXPECT_FALSE(site.has_room_for(1) && search(site, radii, 30));
}

INSTANTIATE_TEST_SUITE_P(ProvenOptima, Search, testing::ValuesIn(proven_optima()));

TEST(VerificationNlp, MendsAnExactFitThatWasDisturbed) {
    Random random(2);
    for (const Optimum& optimum : proven_optima()) {
        if (optimum.circles == 1)
            continue; // it has a single place, where a disc's wall has no gradient
        const auto region = optimum.region();
        const std::vector<double> radii(static_cast<std::size_t>(optimum.circles), 1);
        std::vector<Circle> circles = search({*region, 1e-9}, radii, 2000).value();
        for (Circle& circle : circles)
            circle.centre = circle.centre + 1e-3 * Point{random.uniform(-1, 1), random.uniform(-1, 1)};
        ASSERT_FALSE(is_packing(*region, circles, 1e-9));
        Budget budget(bap::unlimited);
        solve_verification_nlp(*region, circles, budget);
        EXPECT_TRUE(is_packing(*region, circles, 1e-9)) << optimum;
    }
}

TEST(UnequalSearch, FindsDescartesConfiguration) {
    // Curvatures -1, 2, 2, 3, 3 of the Apollonian gasket: every circle touches the wall.
    const Disc disc(6);
    EXPECT_TRUE(search({disc, 1e-8}, {3, 3, 2, 2}, 2000));
}

} // namespace
} // namespace rcpp
