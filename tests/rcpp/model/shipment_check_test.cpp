#include "rcpp/model/shipment_check.hpp"
#include "rcpp/shipments.hpp"

#include <gmock/gmock.h>

namespace rcpp {
namespace {

/// Types 0 and 1 are wide pipes of 12 and of 6 m. Types 2 and 3 are narrow ones, which fit into those.
class ShipmentCheck : public testing::Test {
protected:
    std::string fault_of(std::vector<Ring> rings) {
        for (std::size_t type = 0; type < instance.types.size(); ++type)
            instance.types[type].demand = std::ranges::count(rings, type, &Ring::type);
        return find_fault(Plan{instance.containers, {{1, std::move(rings)}}, 0, {}, instance.rules}, instance)
            .value_or("valid");
    }

    static Ring at(std::size_t type, double x, double y, double z, std::optional<std::size_t> parent = {}) {
        return {type, {x, y}, parent, z};
    }

    static constexpr double on_two = 500 + 866.0254037844386;
    Instance instance{"",
                      {of_length(12'000, rectangle(2500, 2500))},
                      {pipe_type(0, 1000, 100, 12), pipe_type(0, 1000, 100, 6), pipe_type(0, 400, 20, 12),
                       pipe_type(0, 400, 20, 6)}};
};

TEST_F(ShipmentCheck, TakesPipesEndToEndButNoOverlapAlongTheLength) {
    EXPECT_EQ(fault_of({at(1, 500, 500, 0), at(1, 500, 500, 6000)}), "valid");
    EXPECT_EQ(fault_of({at(1, 500, 500, 0), at(1, 500, 500, 5999.99)}), "layout 0: pipes 0 and 1 overlap");
    EXPECT_EQ(fault_of({at(1, 500, 500, 1), at(1, 900, 500, 6000)}), "layout 0: pipes 0 and 1 overlap");
    for (const double z : {-0.01, 6000.01, std::nan("")})
        EXPECT_THAT(fault_of({at(1, 500, 500, z)}), testing::HasSubstr("beyond an end"));
}

TEST_F(ShipmentCheck, RejectsAPipeThatFloatsOrWouldRoll) {
    EXPECT_EQ(fault_of({at(0, 700, 500.4, 0)}), "valid");
    EXPECT_EQ(fault_of({at(0, 700, 501, 0)}), "layout 0: pipe 0 does not rest");
    EXPECT_EQ(fault_of({at(0, 500, 500, 0), at(0, 1500, 500, 0), at(0, 1000, on_two, 0)}), "valid");
    EXPECT_EQ(fault_of({at(0, 500, 500, 0), at(0, 1000, on_two, 0)}), "layout 0: pipe 1 does not rest");
    EXPECT_EQ(fault_of({at(0, 1000, 500, 0), at(0, 500, on_two, 0)}), "valid"); // against the wall
}

TEST_F(ShipmentCheck, WantsSupportAtBothQuarterPoints) {
    EXPECT_EQ(fault_of({at(0, 500, 500, 0), at(1, 1500, 500, 0), at(0, 1000, on_two, 0)}),
              "layout 0: pipe 2 does not rest");
    EXPECT_EQ(
        fault_of({at(0, 500, 500, 0), at(1, 1500, 500, 0), at(1, 1500, 500, 6000), at(0, 1000, on_two, 0)}),
        "valid");
}

TEST_F(ShipmentCheck, WantsAGuestOnItsHostsBore) {
    EXPECT_EQ(fault_of({at(0, 500, 500, 0), at(3, 500, 300, 0, 0), at(3, 500, 300, 6000, 0)}), "valid");
    EXPECT_EQ(fault_of({at(0, 500, 500, 0), at(3, 620, 340, 0, 0)}), "layout 0: pipe 1 does not rest");
    EXPECT_THAT(fault_of({at(0, 500, 500, 0), at(3, 500, 300, 0)}),
                testing::HasSubstr("its parents do not say so"));
    EXPECT_THAT(fault_of({at(1, 500, 500, 0), at(3, 500, 300, 6000, 0)}),
                testing::HasSubstr("shares no stretch"));
}

TEST_F(ShipmentCheck, LetsAPipeRunThroughTwoHostsAndHoldsEachToTheRules) {
    const std::vector threaded{at(1, 500, 500, 0), at(1, 500, 500, 6000), at(2, 500, 300, 0, 1)};
    EXPECT_EQ(fault_of(threaded), "valid");
    instance.rules.nesting_share = 0.02;
    EXPECT_THAT(fault_of(threaded), testing::HasSubstr("nesting clearance"));
    EXPECT_EQ(fault_of({threaded[0], threaded[1], at(2, 500, 310, 0, 1)}), "valid");
    EXPECT_THAT(fault_of({at(1, 500, 500, 0), at(1, 505, 500, 6000), at(2, 500, 310, 0, 0)}),
                testing::HasSubstr("nesting clearance in pipe 1"));
}

TEST_F(ShipmentCheck, WantsALiftThatKeepsTheNestingClearance) {
    instance.rules.nesting_clearance = 20;
    Ring guest = at(2, 500, 300, 0, 0);
    for (const auto& [lift, is_valid] :
         {std::pair(10.0, true), {9.9, false}, {1000, false}, {std::nan(""), false}}) {
        guest.lift = {0, lift};
        EXPECT_EQ(fault_of({at(0, 500, 500, 0), guest}) == "valid", is_valid) << lift;
    }
    // Two fill the bore, so no lift helps.
    Ring upper = at(2, 500, 700, 0, 0);
    guest.lift = {0, 10};
    upper.lift = {0, -10};
    EXPECT_EQ(fault_of({at(0, 500, 500, 0), guest, upper}), "layout 0: pipes 1 and 2 overlap");
}

TEST_F(ShipmentCheck, UnderAClearancePipesThatFarApartTouch) {
    instance.rules.clearance = 10;
    EXPECT_EQ(
        fault_of({at(0, 500, 500, 0), at(0, 1510, 500, 0), at(0, 1005, 500 + 1010 * std::sqrt(0.75), 0)}),
        "valid");
    EXPECT_EQ(fault_of({at(0, 500, 500, 0), at(0, 1505, 500, 0)}),
              "layout 0: pipes 0 and 1 do not keep the clearance");
}

TEST_F(ShipmentCheck, WeighsTheWholeContainer) {
    instance.containers[0].payload = 1.5 * instance.types[1].weight;
    EXPECT_THAT(fault_of({at(1, 500, 500, 0), at(1, 500, 500, 6000)}), testing::HasSubstr("payload"));
}

TEST_F(ShipmentCheck, MarksAPipeThatComesBeforeItsSupport) {
    const Layout layout{1, {at(0, 500, 500, 0), at(0, 1000, on_two, 0), at(0, 1500, 500, 0)}};
    EXPECT_THAT(chocks_of(layout, instance), testing::ElementsAre(false, true, false));
}

TEST_F(ShipmentCheck, FindsTheCentreOfGravity) {
    const Balance balance = balance_of({1, {at(0, 500, 500, 0), at(1, 2000, 500, 6000)}}, instance);
    EXPECT_NEAR(balance.across, (1000 - 1250) / 2500.0, 1e-9);
    EXPECT_NEAR(balance.along, (7000 - 6000) / 12'000.0, 1e-9);
}

} // namespace
} // namespace rcpp
