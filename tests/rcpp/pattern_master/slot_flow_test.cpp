#include "rcpp/pattern_master/slot_flow.hpp"

#include <gtest/gtest.h>

#include <array>

namespace rcpp {
namespace {

using Counts = std::array<std::int64_t, 2>;

TEST(SlotFlow, UsesLargerSlotsOnlyForWhatItsOwnCannotTake) {
    const auto shares = assign_slots(Counts{1, 5}, Counts{9, 3});
    ASSERT_EQ(shares[1].size(), 2U);
    EXPECT_EQ(shares[1][0].slot_size, 0U);
    EXPECT_EQ(shares[1][0].rings, 2);
    EXPECT_EQ(shares[1][1].rings, 3);
}

TEST(SlotFlow, PutsNoRingIntoASmallerSlot) {
    EXPECT_THROW((void)assign_slots(Counts{2, 0}, Counts{1, 9}), std::logic_error);
}

} // namespace
} // namespace rcpp
