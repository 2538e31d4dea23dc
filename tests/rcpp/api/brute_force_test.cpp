#include "rcpp/api/brute_force.hpp"

#include "rcpp/bounds/size_classes.hpp"
#include "rcpp/certificate/coarse.hpp"
#include "rcpp/certificate/leaves.hpp"
#include "rcpp/check.hpp"
#include "rcpp/load.hpp"
#include "rcpp/solve.hpp"
#include "rcpp/support/random.hpp"

#include <fmt/format.h>
#include <gtest/gtest.h>

#include <array>
#include <cmath>

namespace rcpp {
namespace {

using enum BruteForce::Geometry;

/// One bit each. A mix of rules is a number below `rule_mixes`.
enum TinyRule : std::uint8_t { clearance, nesting_clearance, max_nesting, payload, scarcity };
constexpr unsigned rule_mixes = 32;

double whole_between(int least, int most, Random& random) {
    return least + static_cast<double>(random.below(static_cast<std::size_t>(most - least) + 1));
}

/// Radii on a grid, so that exact fits turn up. Some are only the next number below the one before.
std::vector<RingType> tiny_order(double step, Random& random) {
    std::vector<RingType> types;
    for (auto left = static_cast<std::int64_t>(3 + random.below(4)); left > 0; left -= types.back().demand) {
        const double outer = !types.empty() && random.chance(0.2)
                                 ? std::nextafter(types.back().outer_radius, 0.0)
                                 : whole_between(3, 12, random) * step;
        const double inner = random.chance(0.1) ? 0 : outer - whole_between(0, 2, random) * step;
        types.push_back({std::min(left, static_cast<std::int64_t>(1 + random.below(2))), inner, outer,
                         whole_between(0, 7, random),
                         whole_between(0, 9, random) * (random.chance(0.2) ? 1e-3 : 1)});
    }
    return types;
}

Instance tiny_instance(unsigned mix, Random& random) {
    const auto has = [mix](TinyRule rule) { return (mix >> rule & 1U) != 0; };
    // With a decimal step, exact fits hold only up to rounding.
    const double step = std::array{0.125, 0.01, 2.54}[random.below(3)];
    Instance instance{"tiny", {}, tiny_order(step, random)};
    for (int count = random.chance(0.3) ? 2 : 1; count > 0; --count) {
        const double width = whole_between(count == 1 ? 12 : 8, 18, random) * 2 * step;
        const double height = whole_between(12, 16, random) * 2 * step;
        Container container = random.chance(0.3) ? disc(width / 2) : rectangle(width, height);
        container.cost = whole_between(1, 3, random);
        if (has(payload))
            container.payload = whole_between(6, 18, random);
        if (has(scarcity))
            container.available = static_cast<std::int64_t>(whole_between(count == 1 ? 1 : 0, 3, random));
        instance.containers.push_back(container);
    }
    if (has(clearance))
        instance.rules.clearance = (random.chance(0.3) ? 16 : whole_between(1, 4, random)) * step;
    if (has(nesting_clearance))
        instance.rules.nesting_clearance = whole_between(1, 3, random) * step;
    if (has(max_nesting))
        instance.rules.max_nesting = random.chance(0.6) ? 2 : 1 + 2 * random.below(2);
    return instance;
}

std::string described(const Instance& instance) {
    std::string text = "rules: " + instance.rules.name();
    for (const Container& container : instance.containers)
        text += "\ncontainer " + container.name();
    for (const RingType& type : instance.types)
        text += fmt::format("\n{} rings of radii {} and {}, weight {}, value {}", type.demand,
                            type.inner_radius, type.outer_radius, type.weight, type.value);
    return text;
}

std::optional<Plan> plan_if_any(const Instance& instance, Method method, double work) {
    try {
        return solve(instance, {.search = {.work_limit = work}, .threads = 1, .method = method}).plan;
    } catch (const NoPlan&) {
        return std::nullopt;
    }
}

TEST(BruteForce, BracketsTheOptimum) {
    // Three unit circles need a disc of radius 2.155, and each two of them one of radius 2.
    EXPECT_EQ(BruteForce({"", {disc(2.16)}, {{6, 0, 1}}}, constructed).least_cost(), 2);
    EXPECT_EQ(BruteForce({"", {disc(2.15)}, {{6, 0, 1}}}, constructed).least_cost(), 3);
    EXPECT_EQ(BruteForce({"", {disc(2.15)}, {{6, 0, 1}}}, by_pairs).least_cost(), 2);
    EXPECT_EQ(BruteForce({"", {rectangle(7, 2)}, {{6, 0, 1}}, {.clearance = 0.5}}, constructed).least_cost(),
              2);
}

/// Goes through every mix of rules, `rounds` times. For other orders, set --gtest_random_seed.
template <class Test>
void for_tiny_instances(unsigned rounds, Test test) {
    Random random(static_cast<std::uint64_t>(GTEST_FLAG_GET(random_seed)));
    for (unsigned index = 0; index < rounds * rule_mixes; ++index) {
        const Instance instance = tiny_instance(index % rule_mixes, random);
        SCOPED_TRACE(described(instance));
        test(instance);
    }
}

/// The plan is valid and its bound true, and `check` agrees with both.
void expect_sound(const Plan& plan, const Instance& instance, double constructed_cost) {
    EXPECT_EQ(find_fault(plan, instance), std::nullopt);
    EXPECT_GE(plan.cost(), BruteForce(instance, by_pairs).least_cost());
    EXPECT_LE(plan.lower_bound, constructed_cost);
    EXPECT_EQ(confirm_bound(plan, instance, {.threads = 1}).outcome, BoundCheck::Outcome::confirmed);
}

TEST(TinyOrders, SolveDoesAsWellAsBruteForce) {
    for_tiny_instances(15, [](const Instance& instance) {
        const double cost = BruteForce(instance, constructed).least_cost();
        const std::optional<Plan> plan = plan_if_any(instance, Method::price_and_verify, 300);
        EXPECT_LE(plan ? plan->cost() : bap::unlimited, cost);
        if (plan)
            expect_sound(*plan, instance, cost);
    });
}

TEST(TinyOrders, EveryMethodFindsAPlanAndATrueBoundWithLittleWork) {
    for (const double work : {0, 5}) {
        for_tiny_instances(4, [work](const Instance& instance) {
            const double cost = BruteForce(instance, constructed).least_cost();
            for (const Method method : {Method::price_and_verify, Method::paper, Method::dw, Method::grasp}) {
                if (const std::optional<Plan> plan = plan_if_any(instance, method, work))
                    expect_sound(*plan, instance, cost);
                else
                    EXPECT_EQ(cost, bap::unlimited);
            }
        });
    }
}

TEST(TinyOrders, NoCoarseInstanceIsHarderThanItsOrder) {
    int coarser = 0;
    for_tiny_instances(10, [&](const Instance& instance) {
        for (const std::size_t sizes : {1U, 2U, 3U}) {
            try {
                const Instance coarse = coarse_instance(instance, choose_classes(instance, {}, sizes, 0.5));
                coarser += coarse.types.size() < instance.types.size() ? 1 : 0;
                EXPECT_LE(BruteForce(coarse, by_pairs).least_cost(),
                          BruteForce(instance, by_pairs).least_cost());
            } catch (const CertificateFault& fault) {
                EXPECT_NE(std::string(fault.what()).find("which has no wall"), std::string::npos);
            }
        }
    });
    EXPECT_GT(coarser, 300);
}

TEST(TinyOrders, LoadDoesAsWellAsBruteForce) {
    for_tiny_instances(15, [](const Instance& instance) {
        std::vector<double> values;
        for (const RingType& type : instance.types)
            values.push_back(type.value);
        const double value = BruteForce(instance, constructed).greatest_value(values);
        const Load best =
            load(instance, LoadValue::column, {.search = {.work_limit = 300}, .threads = 1}).load;
        EXPECT_GE(best.value, value - 1e-9);
        EXPECT_LE(best.value, BruteForce(instance, by_pairs).greatest_value(values) + 1e-9);
        EXPECT_GE(best.upper_bound, value - 1e-9);
    });
}

} // namespace
} // namespace rcpp
