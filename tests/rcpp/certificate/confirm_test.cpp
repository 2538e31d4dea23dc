#include "rcpp/check.hpp"

#include "property.hpp"
#include "rcpp/certificate/leaves.hpp"
#include "rcpp/certificate/pattern_values.hpp"
#include "rcpp/instances.hpp"
#include "rcpp/solve.hpp"

#include <gmock/gmock.h>

#include <algorithm>
#include <cmath>
#include <limits>

namespace rcpp {
namespace {

using testing::HasSubstr;
using Outcome = BoundCheck::Outcome;
using Branch = Certificate::Branch;
using Leaf = Certificate::Leaf;

Plan solved(const Instance& instance, double work = 500) {
    return solve(instance, {.search = {.work_limit = work}, .threads = 1}).plan;
}

BoundCheck checked(const Plan& plan, const Instance& instance, double work = 2000) {
    return confirm_bound(plan, instance, {.search = {.work_limit = work}, .threads = 1});
}

/// A certificate that a test writes itself.
struct Claim {
    Instance instance;
    double bound = 0;
    std::vector<Certificate::Patterns> cores;
    std::vector<std::variant<Branch, Leaf>> tree;

    [[nodiscard]] BoundCheck check(double work = 2000) const {
        const Certificate certificate{instance.containers, instance.types, cores, tree, instance.rules};
        return checked({instance.containers, {}, bound, certificate}, instance, work);
    }

    Leaf& leaf(std::size_t node) { return std::get<Leaf>(tree[node]); }
};

/// A container holds five of the thirty rings. No counting rule excludes a sixth.
Claim by_a_core() {
    return {{"", {rectangle(2350, 2392)}, {{30, 0, 457}, {0, 0, 1}}},
            6,
            {{{}, {{0, 6}}}},
            {Leaf{{1, 0}, {0, 0}, {5}, {}}}};
}

/// A container holds two of the five rings. Either at most two containers are full, or at least three.
Claim by_a_branch() {
    return {{"", {rectangle(4, 2)}, {{5, 0, 1}}},
            3,
            {},
            {Branch{{{}, {{0, 2}}}, 2}, Leaf{{1}, {0}, {1}, {-1}}, Leaf{{0}, {0}, {1}, {1}}}};
}

template <class Change>
std::string fault_of(Claim claim, Change change) {
    change(claim);
    const BoundCheck check = claim.check();
    EXPECT_EQ(check.outcome, Outcome::rejected);
    return check.fault;
}

RC_GTEST_PROP(Confirm, ConfirmsWhatSolveWroteAndNothingAboveThePlan, ()) {
    Random random(draw_seed());
    Instance instance = random_instance(random);
    if (draw(0, 3) == 0)
        for (RingType& type : instance.types)
            type.demand *= draw(1, 40'000'000);
    Plan plan = solved(instance, draw(0, 30));
    RC_ASSERT(plan.certificate.has_value());
    RC_ASSERT(checked(plan, instance).outcome == Outcome::confirmed);
    plan.lower_bound = plan.cost() + 1;
    RC_ASSERT(checked(plan, instance).outcome == Outcome::rejected);
}

TEST(Confirm, RejectsABoundThatTakesTwoGrownRadiiForOne) {
    const double sleeve = std::nextafter(1.0, 2.0);
    Claim claim{{"", {rectangle(2.5, 2.5)}, {{10, sleeve, sleeve}, {10, 0, 1}}, {.clearance = 2}},
                20,
                {},
                {Leaf{{1, 1}, {2e-13, 2e-13}, {1.0000000000006}, {}}}};
    EXPECT_THAT(claim.check().fault, HasSubstr("prove only 10"));
    claim.instance.types[0].inner_radius = 0.9;
    EXPECT_EQ(claim.check().outcome, Outcome::confirmed);
}

TEST(Confirm, ConfirmsTheBoundByAreaThatSolveHasAtOnce) {
    Instance instance{"", {rectangle(2350, 2693)}, {}};
    double walls = 0;
    for (int type = 0; type < 600; ++type) {
        const double radius = 25 + type / 4.0;
        instance.types.push_back({30, radius - 3, radius});
        walls += 30 * (circle_area(radius) - circle_area(radius - 3));
    }
    const Plan plan = solve(instance, {.search = {.time_limit = 0}, .threads = 1}).plan;
    EXPECT_EQ(std::ceil(walls / (2350 * 2693)), 6);
    EXPECT_GE(plan.lower_bound, 6);
    EXPECT_EQ(checked(plan, instance, 10).outcome, Outcome::confirmed);
}

TEST(Confirm, ConfirmsTheBranchingTreesThatSolveWrote) {
    std::size_t trees = 0;
    for (const Instance& instance : std::vector<Instance>{
             {"", {rectangle(6, 6)}, {{5, 1.25, 1.75}, {6, 1.25, 1.25}, {22, 1.5, 1.5}}},
             {"",
              {rectangle(6, 6)},
              {{10, 1, 1.5}, {23, 1.25, 1.75}, {12, 2.75, 3}, {2, 0.75, 1}, {7, 0.75, 0.75}}},
             {"",
              {rectangle(9, 7)},
              {{8, 1.5, 1.5}, {17, 1, 1.5}, {11, 1.25, 1.75}, {8, 1.25, 1.75}, {9, 1.75, 2.25}}},
             {"",
              {rectangle(6, 6)},
              {{7, 0.89, 1.717}, {8, 0.92, 1.207}, {22, 0.76, 1.5}, {1, 0.89, 1.27}, {1, 1.32, 2.07}}}}) {
        const Plan plan = solved(instance, 100);
        EXPECT_EQ(checked(plan, instance).outcome, Outcome::confirmed);
        trees += plan.certificate && plan.certificate->tree.size() > 1 ? 1 : 0;
    }
    EXPECT_GE(trees, 2U);
}

TEST(Confirm, ProvesTheCoresThatTheBoundNeeds) {
    Claim claim = by_a_core();
    claim.cores.push_back({{}, {{0, 20}}});
    EXPECT_EQ(claim.check().outcome, Outcome::confirmed);
    EXPECT_EQ(claim.check().cores_proven, 1U);
}

TEST(Confirm, RejectsARaisedBound) {
    for (const Claim& honest : {by_a_core(), by_a_branch()}) {
        EXPECT_EQ(honest.check().outcome, Outcome::confirmed);
        EXPECT_THAT(fault_of(honest, [](Claim& claim) { ++claim.bound; }),
                    HasSubstr("prove only " + std::to_string(std::lround(honest.bound))));
    }
}

TEST(Confirm, RejectsACertificateForAnotherInstance) {
    const Instance instance = paper_example(6, 2, 5);
    const Plan plan = solved(instance);
    std::vector others(4, instance);
    others[0].containers = {rectangle(7 + 1e-9, 5)};
    others[1].types.pop_back();
    others[2].types[0].demand += 1;
    others[3].types[2].inner_radius += 1e-9;
    for (const Instance& other : others)
        EXPECT_THAT(checked(plan, other).fault, HasSubstr("another instance"));
}

TEST(Confirm, RejectsAFalseCore) {
    const auto forge = [](Claim& claim) {
        claim.bound = 8;
        claim.cores[0].counts[0].least = 5;
        claim.leaf(0).container_values = {4};
    };
    EXPECT_THAT(fault_of(by_a_core(), forge), HasSubstr("core 0 of the certificate is false"));
}

TEST(Confirm, RejectsABoundWhoseCoreIsMissing) {
    EXPECT_THAT(fault_of(by_a_core(), [](Claim& claim) { claim.cores.clear(); }),
                HasSubstr("worth more than the certificate says"));
}

TEST(Confirm, ACoreOfAHoleSaysNothingOfALargerHole) {
    // Both small rings fit the first hole side by side, but not the second.
    Claim claim{{"", {rectangle(4, 2)}, {{1, 0.9, 1}, {1, 0.4, 1}, {2, 0, 0.45}}},
                2,
                {{1, {{2, 1}}}},
                {Leaf{{1, 1, 0.25}, {0, 0, 0}, {2.25}, {}}}};
    EXPECT_EQ(claim.check().outcome, Outcome::rejected);
}

TEST(Confirm, ACoreOfOneContainerSaysNothingOfAnother) {
    Claim claim = by_a_core();
    claim.instance.containers.push_back(rectangle(2750, 2392));
    claim.leaf(0).container_values = {5, 5};
    EXPECT_THAT(claim.check().fault, HasSubstr("worth more than the certificate says"));
    claim.instance.containers[1].available = 0;
    EXPECT_EQ(claim.check().outcome, Outcome::confirmed);
}

TEST(Confirm, PricesByDepthNeedTheLimitThatTheyWereMadeFor) {
    // Three sizes nest in a chain, and a container holds one chain. Two rings to a container need 6 of them.
    Claim claim{{"", {disc(1)}, {{4, 0.9, 1}, {4, 0.8, 0.9}, {4, 0.7, 0.8}}, {.max_nesting = 2}},
                6,
                {},
                {Leaf{{2, 2, 1}, {0, 0, 0}, {2}, {}, {{{1, 1, 1}, {1, 1, 0}}}}}};
    EXPECT_EQ(claim.check().outcome, Outcome::confirmed);
    EXPECT_THAT(fault_of(claim, [](Claim& each) { ++each.bound; }), HasSubstr("prove only 6"));
    EXPECT_THAT(fault_of(claim, [](Claim& each) { each.instance.rules.max_nesting = 3; }),
                HasSubstr("reach the limit"));
    EXPECT_THAT(fault_of(claim, [](Claim& each) { each.instance.rules = {}; }), HasSubstr("reach the limit"));
    const auto understate = [](Claim& each) {
        each.bound = 8;
        each.leaf(0) = {{1, 1, 1}, {0, 0, 0}, {1}, {}, {{{1, 1, 1}, {0, 0, 0}}}};
    };
    EXPECT_THAT(fault_of(claim, understate), HasSubstr("worth more than the certificate says"));
}

TEST(Confirm, RejectsMalformedCores) {
    const auto with = [](const Certificate::Patterns& core) {
        return fault_of(by_a_core(), [&](Claim& claim) { claim.cores.push_back(core); });
    };
    EXPECT_THAT(with({{}, {}}), HasSubstr("no circles"));
    EXPECT_THAT(with({{}, {{0, 6}, {0, -3}}}), HasSubstr("out of range"));
    EXPECT_THAT(with({{}, {{0, 6}, {0, std::numeric_limits<int>::max()}}}), HasSubstr("out of range"));
    EXPECT_THAT(with({{}, {{1, 1}}}), HasSubstr("type 1, which is not in demand"));
    EXPECT_THAT(with({{}, {{0, 1}}, 1}), HasSubstr("container 1, which does not exist"));
    EXPECT_THAT(with({7, {{0, 1}}}), HasSubstr("type 7, which is not in demand"));
}

TEST(Confirm, RejectsMalformedTrees) {
    const auto with = [](auto change) { return fault_of(by_a_branch(), change); };
    EXPECT_THAT(with([](Claim& claim) { claim.tree.clear(); }), HasSubstr("has no prices"));
    EXPECT_THAT(with([](Claim& claim) { claim.tree.pop_back(); }), HasSubstr("lacks a subtree"));
    EXPECT_THAT(with([](Claim& claim) { claim.tree.emplace_back(Leaf{}); }),
                HasSubstr("beyond its last leaf"));
    EXPECT_THAT(with([](Claim& claim) { std::swap(claim.tree[1], claim.tree[2]); }), HasSubstr("wrong sign"));
    EXPECT_THAT(with([](Claim& claim) { claim.leaf(1).branch_prices.clear(); }),
                HasSubstr("price per branch"));
    EXPECT_THAT(with([](Claim& claim) { claim.leaf(2).slot_prices = {-1}; }), HasSubstr("is negative"));
    EXPECT_THAT(with([](Claim& claim) { claim.leaf(2).hole_values = {std::nan("")}; }),
                HasSubstr("out of range"));
}

TEST(Confirm, OnlyABranchWithNoUsesForbidsItsPatterns) {
    Claim claim = by_a_branch();
    claim.tree = {Branch{{{}, {{0, 2}}}, 0}, Leaf{{1}, {0}, {1}, {0}}, Leaf{{1}, {0}, {2}, {0}}};
    EXPECT_EQ(claim.check().outcome, Outcome::confirmed);
    claim.bound = 4;
    claim.leaf(2).container_values = {1};
    EXPECT_EQ(claim.check().outcome, Outcome::rejected);
}

TEST(Confirm, PricesThatCouldUnderflowProveNothing) {
    const auto shrink = [](Claim& claim) {
        constexpr double least = std::numeric_limits<double>::denorm_min();
        claim.leaf(0) = {{least, 0}, {0, 0}, {5 * least}, {}};
    };
    EXPECT_THAT(fault_of(by_a_core(), shrink), HasSubstr("prove only 1"));
}

TEST(Confirm, TooLittleWorkGivesNoVerdict) {
    EXPECT_EQ(by_a_core().check(0).outcome, Outcome::out_of_time);
    for (int halvings = 0; halvings < 14; ++halvings)
        EXPECT_NE(by_a_core().check(std::ldexp(8.0, -halvings)).outcome, Outcome::rejected);
}

TEST(Confirm, OnlyATrivialBoundNeedsNoCertificate) {
    const Instance instance = by_a_branch().instance;
    EXPECT_EQ(checked({instance.containers, {}, 1}, instance).outcome, Outcome::confirmed);
    EXPECT_EQ(checked({instance.containers, {}, 2}, instance).outcome, Outcome::no_certificate);
    EXPECT_EQ(checked({instance.containers, {}, 1}, {"", instance.containers, {}}).outcome,
              Outcome::no_certificate);
}

/// Some of the rings that lie directly in one ring of a layout, or in its container.
std::vector<int> some_of(const Layout& layout, std::optional<std::size_t> parent,
                         std::span<const Size> size_of_type, std::size_t sizes, Random& random) {
    std::vector<int> counts(sizes);
    const double share = random.chance(0.7) ? 1 : random.uniform(0, 1);
    for (const Ring& ring : layout.rings)
        if (ring.parent == parent && random.chance(share))
            ++counts[size_of_type[ring.type]];
    return counts;
}

/// Ranges that end near these counts. They may be empty, and may name a size twice.
std::vector<Certificate::Count> ranges_near(std::span<const int> counts, const Catalogue& catalogue,
                                            Random& random) {
    std::vector<Certificate::Count> ranges(random.below(3));
    for (Certificate::Count& range : ranges) {
        const Catalogue::Type& type = catalogue.types()[random.below(catalogue.types().size())];
        const auto near = [&] { return counts[type.size] + static_cast<int>(random.below(3)) - 1; };
        range = {type.input_index, random.chance(0.7) ? near() : 0,
                 random.chance(0.5) ? std::optional(near()) : std::nullopt};
    }
    return ranges;
}

RC_GTEST_PROP(PatternValues, NoPatternOfAPlanIsWorthMoreAtAnyPricesAndBonuses, ()) {
    Random random(draw_seed());
    const Instance instance = random_instance(random);
    const Plan plan = solved(instance, 5);
    RC_PRE(!plan.layouts.empty());
    const Catalogue catalogue(instance);
    std::vector<Size> size_of_type(instance.types.size());
    std::vector<RegionId> hole_of_type(instance.types.size());
    for (TypeId index{0}; const Catalogue::Type& type : catalogue.types()) {
        size_of_type[type.input_index] = type.size;
        hole_of_type[type.input_index] = catalogue.hole_of(index++);
    }
    const Workers workers(1);
    PatternValues values(catalogue, plan.certificate->cores, workers);

    for (int trial = 0; trial < 20; ++trial) {
        const Layout& layout = plan.layouts[random.below(plan.layouts.size())];
        const auto parent = layout.rings[random.below(layout.rings.size())].parent;
        const RegionId region =
            parent ? hole_of_type[layout.rings[*parent].type] : RegionId{layout.container};
        const std::vector<int> counts = some_of(layout, parent, size_of_type, catalogue.sizes(), random);
        std::vector<double> prices(catalogue.sizes());
        for (double& price : prices)
            price = static_cast<double>(random.below(4));
        double value = Pattern(counts).total(prices);

        std::vector<Certificate::Patterns> classes(random.below(5));
        std::vector<PatternValues::Bonus> bonuses;
        for (Certificate::Patterns& patterns : classes) {
            patterns = {catalogue.input_type_of(region), ranges_near(counts, catalogue, random)};
            const bool counts_it = std::ranges::all_of(patterns.counts, [&](const Certificate::Count& range) {
                const int count = counts[size_of_type[range.type]];
                return count >= range.least && count <= range.most.value_or(count);
            });
            const double amount = static_cast<double>(random.below(60)) - (counts_it ? 10 : 50);
            bonuses.push_back({&patterns, !counts_it && random.chance(0.5) ? -bap::unlimited : amount});
            value += counts_it ? amount : 0;
        }
        Budget budget(20);
        RC_ASSERT(values.greatest(region, prices, bonuses, value - 0.5, budget) >= value);
    }
}

TEST(Confirm, ABoundHoldsThoughTheSearchOverContainersGivesUpForTheStatedValues) {
    // The two tie in value for their cost, so rounding decides the order of the search, and so its length.
    constexpr double rate = 1.4346796268400419;
    const Instance instance{"", {{disc(1).shape, 2007.31}, {disc(1).shape, 64.31}}, {{50'000, 0, 1}}};
    const Leaf leaf{{84.03663679842036}, {0}, {2007.31 * rate, 64.31 * rate}, {}};
    const Catalogue catalogue(instance);
    const Costs costs(instance.containers);
    const PlacedLeaf placed{&leaf, {}};
    const double bound = placed.claimable_cost(catalogue, costs);
    ASSERT_LT(placed.least_cost(catalogue, costs, placed.stated_values(catalogue)), bound);
    EXPECT_EQ((Claim{instance, bound, {}, {leaf}}.check().outcome), Outcome::confirmed);
    EXPECT_EQ((Claim{instance, bound + 0.01, {}, {leaf}}.check().outcome), Outcome::rejected);
}

} // namespace
} // namespace rcpp
