#include "rcpp/support/run_limits.hpp"

#include <gtest/gtest.h>

namespace rcpp {
namespace {

TEST(RunLimits, AShareIsOneOfBothLimitsAndChargesItsWork) {
    RunLimits limits(1000, 1e6);
    limits.budget().spend(200);
    {
        RunLimits share = limits.share(0.25);
        EXPECT_EQ(share.budget().left(), 200);
        EXPECT_LE(share.seconds_left(), 0.25e6);
        EXPECT_GT(share.seconds_left(), 0.24e6);
        share.budget().spend(230);
        EXPECT_EQ(share.stop_reason(), bap::StopReason::work_limit);
    }
    EXPECT_EQ(limits.work_spent(), 430);
    EXPECT_EQ(limits.stop_reason(), std::nullopt);
    EXPECT_EQ(limits.share(0.5, 7).budget().left(), 7);
}

TEST(RunLimits, AGrantOutlastsTheLimitsButNotAnInterrupt) {
    std::atomic<bool> interrupt{false};
    RunLimits limits(0, 0, &interrupt);
    EXPECT_EQ(limits.stop_reason(), bap::StopReason::time_limit);
    EXPECT_TRUE(limits.share(1).are_reached());
    const RunLimits grant = limits.grant(10);
    EXPECT_FALSE(grant.are_reached());
    interrupt = true;
    EXPECT_EQ(grant.stop_reason(), bap::StopReason::interrupt);
}

} // namespace
} // namespace rcpp
