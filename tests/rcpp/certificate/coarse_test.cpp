#include "rcpp/certificate/coarse.hpp"

#include "rcpp/bounds/size_classes.hpp"
#include "rcpp/instances.hpp"
#include "rcpp/methods/coarse_bounds.hpp"
#include "rcpp/methods/quick_bounds.hpp"
#include "rcpp/methods/run.hpp"
#include "rcpp/solving.hpp"

#include <gmock/gmock.h>

#include <limits>

namespace rcpp {
namespace {

/// A container holds two of the six large rings, so the class of both their types proves 3.
struct CoarseClaim {
    Instance instance{"", {rectangle(4.4, 2.2)}, {{2, 0.5, 1.1}, {4, 0.6, 1}, {1, 0.2, 0.3}}};
    std::vector<Certificate::Class> classes{{0.6, 1, {0, 1}}};
    double bound = 3;

    [[nodiscard]] BoundCheck check() const {
        Certificate certificate = Certificate::blank(instance);
        const std::vector<double> zeros(classes.size());
        certificate.coarse = {
            classes, {}, {Certificate::Leaf{std::vector(classes.size(), 1.0), zeros, {2}, {}}}};
        return confirm_bound({instance.containers, {}, bound, certificate, instance.rules}, instance,
                             {.threads = 1});
    }
};

template <class Change>
std::string coarse_fault(Change change) {
    CoarseClaim claim;
    change(claim);
    const BoundCheck check = claim.check();
    EXPECT_EQ(check.outcome, BoundCheck::Outcome::rejected);
    return check.fault;
}

TEST(Coarse, ABoundFollowsFromTheSummedDemands) {
    EXPECT_EQ(CoarseClaim().check().outcome, BoundCheck::Outcome::confirmed);
    EXPECT_THAT(coarse_fault([](CoarseClaim& claim) { claim.bound = 4; }),
                testing::HasSubstr("prove only 3"));
}

TEST(Coarse, ClassesThatCouldMakeTheInstanceHarderAreRejected) {
    using testing::HasSubstr;
    const auto with = [](const std::vector<Certificate::Class>& classes) {
        return coarse_fault([&](CoarseClaim& claim) { claim.classes = classes; });
    };
    EXPECT_THAT(with({{0.6, 1.1, {0, 1}}}), HasSubstr("within that of type 1"));
    EXPECT_THAT(with({{0.5, 1, {0, 1}}}), HasSubstr("within that of type 1"));
    EXPECT_THAT(with({{0.6, 1, {0, 1, 1}}}), HasSubstr("type 1 twice"));
    EXPECT_THAT(with({{0.6, 1, {0, 1}}, {0.6, 1, {0}}}), HasSubstr("type 0 twice"));
    EXPECT_THAT(with({{0.6, 1, {0, 3}}}), HasSubstr("does not exist"));
    EXPECT_THAT(with({{1, 1, {0, 1}}}), HasSubstr("has no wall"));
    EXPECT_THAT(with({{std::numeric_limits<double>::quiet_NaN(), 1, {0, 1}}}), HasSubstr("has no wall"));
    EXPECT_THAT(with({{0.6, 1, {0, 1}}, {-2, -1, {}}}), HasSubstr("faulty instance"));
}

TEST(Coarse, UnderAClearanceNoRingWithoutAWallIsLeftOut) {
    CoarseClaim claim;
    claim.instance.types[2].inner_radius = 0.3;
    EXPECT_EQ(claim.check().outcome, BoundCheck::Outcome::confirmed);
    claim.instance.rules.clearance = 0.01;
    EXPECT_THAT(claim.check().fault, testing::HasSubstr("leave out type 2"));
}

TEST(SizeClasses, TheStepIsTheRadiusThatMostWallsSpan) {
    const Instance instance{
        "", {rectangle(10, 10)}, {{1, 1.9, 2.2}, {50, 1.7, 2.1}, {50, 1.8, 2}, {1, 1.2, 1.3}}};
    EXPECT_THAT(choose_classes(instance, {}, 1, 0.9),
                testing::ElementsAre(Certificate::Class{1.9, 2, {0, 2, 1}}));
}

TEST(SizeClasses, ProveMoreThanAreaOfAnOrderWithManySizes) {
    Random random(1);
    TestRun run(stock_order(80, 20'000, random), 150);
    offer_area_and_weight_bounds(run.space, run.best, run.limits);
    const double by_area = run.best.lower_bound();
    offer_coarse_bounds(run.space, run.best, run.limits.share(1));
    EXPECT_GT(run.best.lower_bound(), 1.15 * by_area);
    EXPECT_TRUE(run.best.plan().certificate.value().coarse);
    EXPECT_EQ(confirm_bound(run.best.plan(), run.instance, {.threads = 1}).outcome,
              BoundCheck::Outcome::confirmed);
}

} // namespace
} // namespace rcpp
