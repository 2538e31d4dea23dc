#include "rcpp/methods/run.hpp"

#include "rcpp/check.hpp"
#include "rcpp/methods/pattern_search.hpp"
#include "rcpp/pattern_master/adoption.hpp"
#include "rcpp/pattern_master/optimistic_pricer.hpp"
#include "rcpp/pattern_master/pattern_verifier.hpp"

#include <gmock/gmock.h>

namespace rcpp {
namespace {

using testing::ElementsAre;

Pattern pattern_with(const std::vector<int>& counts) {
    return Pattern(counts);
}

std::vector<double> dense(const bap::Column& column, std::size_t rows) {
    std::vector<double> coefficients(rows);
    for (const auto& [row, coefficient] : column.entries)
        coefficients.at(row) += coefficient;
    return coefficients;
}

bap::Pricing price_container(bap::Pricer& pricer, const Formulation& formulation, const Prices& prices) {
    const std::vector<double> duals = formulation.duals(prices);
    const std::vector<bap::Range> ranges(duals.size());
    Budget budget(300);
    return pricer.price({.duals = duals, .ranges = ranges}, budget);
}

TEST(PatternMaster, AHolesColumnDeliversARingTakesASlotAndSuppliesSlots) {
    Instance instance = three_levels();
    instance.containers[0].available = 4;
    const Catalogue catalogue(instance);
    const Formulation formulation(catalogue);
    const std::size_t rows = formulation.skeleton().rows.size(); // 3 demands, 3 sizes, and the availability
    const bap::Column hole = formulation.column(catalogue.first_hole(), pattern_with({0, 1, 0}));
    const bap::Column container = formulation.column(0, pattern_with({2, 0, 0}));
    EXPECT_THAT(dense(hole, rows), ElementsAre(1, 0, 0, -1, 1, 0, 0));
    EXPECT_THAT(dense(container, rows), ElementsAre(0, 0, 0, 2, 0, 0, 1));
    EXPECT_EQ(hole.cost, 0);
    EXPECT_EQ(container.cost, 1);
    EXPECT_EQ(formulation.pattern_of(hole), pattern_with({0, 1, 0}));
}

TEST(PatternMaster, APatternBeatsItsBreakEvenJustByItsReducedCost) {
    Instance instance = three_levels();
    instance.containers[0].payload = 20;
    const Catalogue catalogue(instance);
    const std::vector values{0.5, 1.0, 0.25};
    const Formulation formulation(catalogue, most_valuable_load(catalogue, values));
    const std::vector<double> duals{-0.1, -0.2, 0,    3,
                                    2,    1.5,  -0.7, -0.001}; // then one container, and the weight
    ASSERT_EQ(formulation.skeleton().rows.size(), duals.size());
    const Prices prices = formulation.prices(duals);
    const Pattern pattern = pattern_with({0, 0, 1});
    for (RegionId region{0}; region < catalogue.regions(); ++region)
        EXPECT_NEAR(formulation.break_even(region, prices) - pattern.total(prices.slots),
                    bap::PricingProblem{.duals = duals}.reduced_cost(formulation.column(region, pattern)),
                    1e-12);
}

TEST(PatternMaster, ByDepthAHoleSuppliesTheNextLevelAndTheLastNone) {
    Instance instance = three_levels();
    instance.rules.max_nesting = 2;
    const Catalogue catalogue(instance);
    const Formulation formulation = Formulation(catalogue).by_depth().value();
    EXPECT_THAT(dense(formulation.column(catalogue.first_hole(), pattern_with({0, 1, 0})), 9),
                ElementsAre(1, 0, 0, -1, 0, 0, 0, 1, 0));
    EXPECT_EQ(formulation.inner_level(formulation.subproblem_of(catalogue.first_hole(), 1)), std::nullopt);
}

/// A 4 × 4 square takes four unit circles, and a fifth of radius 0.41 between them.
Instance four_and_one() {
    return {"", {rectangle(4, 4)}, {{40, 0, 1}, {1, 0, 0.41}}};
}

TEST(OptimisticPricer, BoundsEveryPatternThatFits) {
    TestRun run(four_and_one());
    const Formulation formulation(run.space.catalogue);
    OptimisticPricer pricer(run.space.oracle, formulation);
    const bap::Pricing pricing = price_container(pricer, formulation, {{0.25, 0.1}, {0.25, 0.1}});
    EXPECT_LE(pricing.least_reduced_cost, 1 - 4 * 0.25 - 0.1);
    EXPECT_FALSE(pricing.columns.empty() && pricing.unverified.empty());
    EXPECT_GT(price_container(pricer, formulation, {{0.1, 0}, {0.1, 0}}).least_reduced_cost, -1e-9);
}

TEST(SafePricer, FindsAnImprovingPackingFromAnEmptyStore) {
    const Catalogue catalogue(four_and_one());
    const Workers workers(1);
    Oracle oracle(catalogue, workers, Random(1));
    const Formulation formulation(catalogue);
    SafePricer pricer(oracle, formulation, Random(2));
    const Prices prices{{0.25, 0.1}, {0.25, 0.1}};
    double best = 0;
    for (const bap::Column& column : price_container(pricer, formulation, prices).columns) {
        const Pattern pattern = formulation.pattern_of(column);
        EXPECT_TRUE(is_packing(catalogue.region(RegionId{0}),
                               oracle.witness(RegionId{0}, pattern).circles(catalogue.radii()),
                               catalogue.tolerance()));
        best = std::max(best, pattern.total(prices.slots));
    }
    EXPECT_DOUBLE_EQ(best, 1.1);
}

TEST(PatternVerifier, ARefutationAlsoRefutesThePatternsAboveIt) {
    TestRun run(four_and_one());
    const Formulation formulation(run.space.catalogue);
    PatternVerifier verifier(run.space.oracle, formulation);
    const auto column = [&](int large, int small) {
        return formulation.column(0, pattern_with({large, small}));
    };
    Budget budget(1000);
    EXPECT_EQ(verifier.verify(column(4, 1), budget).verdict, bap::Verdict::feasible);
    const bap::Verification five = verifier.verify(column(5, 0), budget);
    ASSERT_EQ(five.verdict, bap::Verdict::infeasible);
    EXPECT_TRUE(five.also_refutes(column(5, 1)));
    EXPECT_FALSE(five.also_refutes(column(4, 1)));
}

TEST(Assembly, MeetsTheDemandExactlyAndAdoptionUndoesIt) {
    TestRun run(three_levels());
    const Formulation formulation(run.space.catalogue);
    const auto use = [&](std::size_t region, const std::vector<int>& counts, std::int64_t uses) {
        return bap::ColumnUse{formulation.column(region, pattern_with(counts)), uses};
    };
    // One large ring too many is delivered, and the small rods take slots of the largest size.
    const bap::Solution solution{
        {use(0, {2, 0, 0}, 7), use(1, {0, 1, 0}, 7), use(2, {0, 0, 0}, 6), use(3, {0, 0, 0}, 6)}, {}};
    const Plan plan{run.instance.containers, layouts_of(solution, formulation, run.space.oracle)};
    EXPECT_EQ(find_fault(plan, run.instance), std::nullopt);
    EXPECT_LE(plan.containers_used(), 7);

    const bap::Solution adopted =
        adopt(plan.layouts, formulation, run.space.oracle, run.limits.budget()).value();
    const Plan again{run.instance.containers, layouts_of(adopted, formulation, run.space.oracle)};
    EXPECT_EQ(find_fault(again, run.instance), std::nullopt);
    EXPECT_EQ(again.containers_used(), plan.containers_used());
}

TEST(PatternSearch, HandsBackAPlanThatBreaksARuleAndKeepsItsBound) {
    Instance instance = three_levels();
    instance.rules.max_nesting = 2;
    TestRun run(instance);
    const PatternOutcome outcome =
        search_patterns(run.space, run.best, run.limits, {lattice_start(run.space)});
    EXPECT_EQ((Plan{instance.containers, outcome.overloaded}).containers_used(), 3);
    EXPECT_FALSE(run.best.has_plan());
    EXPECT_EQ(run.best.lower_bound(), 3);
}

} // namespace
} // namespace rcpp
