#include "rcpp/bounds/weight.hpp"

#include "property.hpp"
#include "rcpp/bounds/area.hpp"
#include "rcpp/solving.hpp"

#include <gmock/gmock.h>

namespace rcpp {
namespace {

/// Tries every count of every type from `type` on.
double best_load(const Catalogue& catalogue, std::span<const double> prices, const RoomLimit& room,
                 std::size_t type, double weight, double need) {
    if (weight > catalogue.containers()[0].payload || need > room.capacities[0])
        return -bap::unlimited;
    double best = 0;
    for (int count = 0; type < prices.size() && count <= catalogue.types()[type].demand; ++count)
        best =
            std::max(best, count * prices[type] + best_load(catalogue, prices, room, type + 1,
                                                            weight + count * catalogue.types()[type].weight,
                                                            need + count * room.needs[type]));
    return best;
}

RC_GTEST_PROP(WeightAndRoom, TheKnapsackFindsWhatBruteForceFinds, ()) {
    Instance instance{"", {rectangle(10, 10)}, {}};
    instance.containers[0].payload = draw(1, 25);
    RoomLimit room{{}, {1.0 * draw(0, 25)}};
    std::vector<double> prices;
    for (int types = draw(1, 5); types > 0; --types) {
        instance.types.push_back({draw(1, 4), 0, 1, 1.0 * draw(0, 9)});
        room.needs.push_back(draw(0, 9));
        prices.push_back(draw(0, 9));
    }
    const Catalogue catalogue(instance);
    const double best = best_load(catalogue, prices, room, 0, 0, 0);
    const Selection found = select_by_weight_and_room(catalogue, RegionId{0}, prices, room);
    RC_ASSERT(found.value == best);
    RC_ASSERT(found.upper_bound >= best);
    RC_ASSERT(found.upper_bound <= best + 1e-6);
}

/// The manual's example: room alone proves 8 containers, and weight alone no more than 9.
Instance heavy_and_light() {
    Instance instance{"", {rectangle(6, 2)}, {{6, 0, 1, 6}, {16, 0, 1, 2.4}}};
    instance.containers[0].payload = 10;
    return instance;
}

TEST(WeightAndRoom, ProveMoreTogetherThanEitherAlone) {
    const Plan plan = solve_and_confirm(heavy_and_light(), 500).plan;
    EXPECT_EQ(plan.lower_bound, 10);
    EXPECT_EQ(plan.cost(), 10);
}

TEST(WeightAndRoom, BindDifferentTypesOfContainer) {
    Instance instance{"", {rectangle(20, 2), rectangle(2, 2)}, {{60, 0, 1, 5}}};
    instance.containers[0].payload = 10;  // room for ten rings, and it carries two
    instance.containers[1].payload = 100; // room for one
    const Plan plan = solve_and_confirm(instance, 500).plan;
    EXPECT_EQ(plan.lower_bound, 30);
    EXPECT_EQ(plan.cost(), 30);
}

TEST(WeightAndRoom, CheckDerivesTheRoomAgain) {
    const Instance instance = heavy_and_light();
    const auto check = [&](double room, double bound) {
        Certificate certificate = Certificate::blank(instance);
        certificate.tree.emplace_back(Certificate::Leaf{{1, 1}, {0, 0}, {room}, {}});
        certificate.weight_prices = {room < 3 ? 1.0 : 2.0, 1};
        return confirm_bound({instance.containers, {}, bound, certificate}, instance, {.threads = 1});
    };
    EXPECT_EQ(check(3, 10).outcome, BoundCheck::Outcome::confirmed);
    EXPECT_THAT(check(3, 11).fault, testing::HasSubstr("prove only 10"));
    EXPECT_THAT(check(2, 11).fault, testing::HasSubstr("worth more than the certificate says"));
}

TEST(LoadByArea, DiscsCoverTheContainerOnceForEachDepth) {
    Instance instance{"", {rectangle(10, 10)}, {}};
    for (int type = 0; type < 20; ++type)
        instance.types.push_back({1000, 0.99 - 0.01 * type, 1 - 0.01 * type});
    const std::vector<double> ones(20, 1);
    const double unlimited = load_value_by_area(Catalogue(instance), ones);
    instance.rules.max_nesting = 2;
    EXPECT_NEAR(load_value_by_area(Catalogue(instance), ones), 200 / circle_area(0.81), 1e-3);
    EXPECT_GT(unlimited, 1000);
}

} // namespace
} // namespace rcpp
