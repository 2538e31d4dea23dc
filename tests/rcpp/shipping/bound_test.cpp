#include "rcpp/certificate/leaves.hpp"
#include "rcpp/certificate/sections.hpp"
#include "rcpp/shipments.hpp"

#include <gmock/gmock.h>

#include <array>
#include <map>

namespace rcpp {
namespace {

using testing::HasSubstr;

/// In a disc of radius 200, a pipe of radius 150 lies in the middle, and those of radius 100 left, right or
/// in the middle. Every order of the pipes is tried, each as far to the front as it goes, so they may be
/// staggered.
class AllLoadings {
public:
    explicit AllLoadings(const Instance& instance) : instance_(instance) {}

    int fewest_containers(Counts pipes) {
        if (std::ranges::max(pipes) == 0)
            return 0;
        if (const auto known = fewest_.find(pipes); known != fewest_.end())
            return known->second;
        int fewest = fits(pipes) ? 1 : 100;
        for (Counts part(pipes.size()); fewest > 2 && advance(part, pipes) && part != pipes;) {
            Counts rest = pipes;
            for (std::size_t type = 0; type < rest.size(); ++type)
                rest[type] -= part[type];
            fewest = std::min(fewest, fewest_containers(part) + fewest_containers(rest));
        }
        return fewest_[pipes] = fewest;
    }

private:
    struct Laid {
        std::size_t type;
        double x;
        double z;
    };

    static bool advance(Counts& part, const Counts& most) {
        for (std::size_t type = 0; type < part.size(); part[type++] = 0)
            if (++part[type] <= most[type])
                return true;
        return false;
    }

    [[nodiscard]] bool clash(const Laid& a, const Laid& b) const {
        const RingType& one = instance_.types[a.type];
        const RingType& other = instance_.types[b.type];
        const double apart = std::abs(a.x - b.x);
        return apart < one.outer_radius + other.outer_radius &&
               apart > one.inner_radius - other.outer_radius && apart > other.inner_radius - one.outer_radius;
    }

    bool fits(Counts& left) {
        if (std::ranges::max(left) == 0)
            return true;
        for (std::size_t type = 0; type < left.size(); ++type) {
            for (const double x : {0, -100, 100}) {
                Laid next{type, x, laid_.empty() ? 0 : laid_.back().z};
                for (const Laid& other : laid_)
                    next.z = clash(next, other)
                                 ? std::max(next.z, other.z + instance_.types[other.type].length)
                                 : next.z;
                if (left[type] == 0 || std::abs(x) + instance_.types[type].outer_radius > 200 ||
                    next.z + instance_.types[type].length > instance_.containers[0].length)
                    continue;
                --left[type];
                laid_.push_back(next);
                const bool has_room = fits(left);
                laid_.pop_back();
                ++left[type];
                if (has_room)
                    return true;
            }
        }
        return false;
    }

    const Instance& instance_;
    std::vector<Laid> laid_;
    std::map<Counts, int> fewest_;
};

Instance tiny_shipment(Random& random) {
    const std::size_t metres = 5 + random.below(4);
    Instance instance{"tiny", {of_length(1000 * static_cast<double>(metres), disc(200))}, {}};
    for (std::size_t types = 2 + random.below(2); types > 0; --types) {
        const bool is_wide = random.chance(0.35);
        instance.types.push_back({.demand = static_cast<std::int64_t>(1 + random.below(3)),
                                  .inner_radius = is_wide && random.chance(0.5) ? 120.0 : 0.0,
                                  .outer_radius = is_wide ? 150.0 : 100.0,
                                  .length = 1000 * static_cast<double>(1 + random.below(metres))});
    }
    return instance;
}

int optimum_by_brute_force(const Instance& instance) {
    Counts demands;
    std::ranges::transform(instance.types, std::back_inserter(demands), &RingType::demand);
    return AllLoadings(instance).fewest_containers(demands);
}

TEST(ShipmentBound, NeverExceedsTheBestStaggeredLoadingAndMostlyMeetsIt) {
    Random random(16);
    int met = 0;
    int staggered = 0;
    for (int round = 0; round < 120; ++round) {
        const Instance instance = tiny_shipment(random);
        const Plan plan = ship_and_confirm(instance, 30).plan;
        const int optimum = optimum_by_brute_force(instance);
        ASSERT_LE(plan.lower_bound, optimum) << "round " << round;
        met += plan.lower_bound == optimum ? 1 : 0;
        staggered += optimum < plan.cost() ? 1 : 0;
    }
    EXPECT_GE(met, 100);
    EXPECT_GE(staggered, 1) << "no case needed a loading that ship cannot build";
}

TEST(ShipmentBound, HoldsForAnyNumbersOfPlanes) {
    Random random(17);
    for (int round = 0; round < 120; ++round) {
        const Instance instance = tiny_shipment(random);
        Counts crossings;
        for (const RingType& type : instance.types)
            crossings.push_back(std::llround(type.length / 1000 * random.uniform(0.4, 1.6)));
        const Sections sections(instance, crossings, std::array{1.0});
        const double bound =
            solve(sections.instance(), {.search = {.work_limit = 20}, .threads = 1}).plan.lower_bound;
        ASSERT_LE(sections.shipment_bound(bound), optimum_by_brute_force(instance)) << "round " << round;
    }
}

TEST(ShipmentBound, CountsThePlanesOfPipesThatFitExactlyOrWithinTheTolerance) {
    const Container container = of_length(12'000, disc(1));
    EXPECT_EQ(planes_in(container, std::array{Crossing{3000, 1}}), 4);
    EXPECT_EQ(planes_in(container, std::array{Crossing{3000.00001, 1}}), 4);
    EXPECT_EQ(planes_in(container, std::array{Crossing{3000.001, 1}}), 3);
    EXPECT_EQ(planes_in(container, std::array{Crossing{7000, 3}, Crossing{5000, 2}, Crossing{100, 0}}), 5);
    EXPECT_EQ(planes_in(container, std::array{Crossing{13'000, 3}}), 0);
    EXPECT_THROW((void)planes_in(container, std::array{Crossing{12, 11}}), CertificateFault);
}

class ShipmentCertificate : public testing::Test {
protected:
    [[nodiscard]] std::string fault() const {
        const BoundCheck check = confirm_bound(plan, instance, {.threads = 1});
        return check.outcome == BoundCheck::Outcome::rejected ? check.fault : "accepted";
    }

    Certificate& certificate() { return plan.certificate.value(); }

    // Four to a cross-section, and two stacks to a container.
    Instance instance{"", {of_length(12'000, rectangle(2000, 2000))}, {pipe_type(17, 1000, 500, 5)}};
    Plan plan = ship_and_confirm(instance).plan;
};

TEST_F(ShipmentCertificate, ProvesItsBoundAndNoMore) {
    EXPECT_EQ(plan.lower_bound, 3);
    plan.lower_bound = 4;
    EXPECT_THAT(fault(), HasSubstr("the planes prove only 3"));
    certificate().planes.value().lower_bound = 7;
    EXPECT_THAT(fault(), HasSubstr("prove only"));
}

TEST_F(ShipmentCertificate, GainsNothingFromOtherCrossingsOrCosts) {
    plan.lower_bound = 5;
    certificate().planes.value().crossings = {2};
    EXPECT_THAT(fault(), HasSubstr("the planes prove only"));
    certificate().planes = {{1}, {0.5}, 5};
    EXPECT_THAT(fault(), HasSubstr("prove only"));
    certificate().planes = {{-1}, {1}, 10};
    EXPECT_THAT(fault(), HasSubstr("a small count per type"));
}

TEST_F(ShipmentCertificate, OfCrossSectionsAloneIsNoProofForAShipment) {
    plan.lower_bound = 5;
    certificate().planes.reset();
    EXPECT_THAT(fault(), HasSubstr("has no planes"));
}

TEST_F(ShipmentCertificate, IsForPipesOfTheseLengths) {
    instance.types[0].length = 4000;
    EXPECT_THAT(fault(), HasSubstr("made for another instance"));
}

} // namespace
} // namespace rcpp
