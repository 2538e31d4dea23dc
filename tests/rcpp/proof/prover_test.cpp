#include "rcpp/proof/prover.hpp"

#include "property.hpp"
#include "rcpp/container.hpp"
#include "rcpp/geometry/frame.hpp"
#include "rcpp/optima.hpp"
#include "tight_packing.hpp"

namespace rcpp {
namespace {

using State = Prover::State;

State prove(const Region& region, int unit_circles, double work, std::size_t threads = 1) {
    Budget budget(work);
    return Prover(region, Pattern(std::array{unit_circles}), std::array{1.0}, 1e-8)
        .run(Workers(threads), budget);
}

RC_GTEST_PROP(Prover, NeverRefutesARandomTightPacking, ()) {
    const TightPacking tight = tight_packing(Random(draw_seed()), 8);
    Budget budget(20);
    Prover prover(*tight.region, tight.pattern, tight.radii, TightPacking::tolerance);
    RC_ASSERT(prover.run(Workers(1), budget) != State::refuted);
}

class ProverOn : public testing::TestWithParam<Optimum> {};

TEST_P(ProverOn, TheSmallestRegionRefutesNothingThatTheCheckWouldAccept) {
    const Optimum& optimum = GetParam();
    EXPECT_NE(prove(*optimum.region(), optimum.circles, 100), State::refuted);
    EXPECT_NE(prove(*optimum.region(1 - 1e-8 / optimum.size), optimum.circles, 100), State::refuted);
}

TEST_P(ProverOn, ARegionOnePercentTooSmallSucceeds) {
    for (const std::size_t threads : {1U, 2U})
        EXPECT_EQ(prove(*GetParam().region(0.99), GetParam().circles, 2000, threads), State::refuted);
}

INSTANTIATE_TEST_SUITE_P(ProvenOptima, ProverOn, testing::ValuesIn(proven_optima()));

TEST(Prover, AgreesWithDescartesOnUnequalCircles) {
    for (const double radius : {5.98, 6.0}) {
        const Disc disc(radius);
        Budget budget(500);
        Prover prover(disc, Pattern(std::array{2, 2}), std::array{3.0, 2.0}, 1e-8);
        EXPECT_EQ(prover.run(Workers(1), budget) == State::refuted, radius < 6);
    }
}

TEST(Prover, GoesOnWhereItStopped) {
    const Rectangle square(8.85, 8.85); // 19 need a side of 8.907
    const Workers workers(1);
    Prover prover(square, Pattern(std::array{19}), std::array{1.0}, 1e-8);
    int calls = 0;
    for (; prover.state() == State::open && calls < 10'000; ++calls) {
        Budget budget(0.1);
        prover.run(workers, budget);
    }
    EXPECT_GT(calls, 1);
    EXPECT_EQ(prover.state(), State::refuted);
    EXPECT_NEAR(prover.progress(), 1, 1e-9);
}

TEST(Prover, LosesNoNodeBetweenThreads) {
    const Rectangle square(8.85, 8.85);
    Prover prover(square, Pattern(std::array{19}), std::array{1.0}, 1e-8);
    for (std::size_t calls = 0; prover.state() == State::open && calls < 10'000; ++calls) {
        Budget budget(0.2);
        prover.run(Workers(1 + calls % 4), budget);
    }
    EXPECT_EQ(prover.state(), State::refuted);
    EXPECT_NEAR(prover.progress(), 1, 1e-12);
}

TEST(Prover, LeavesOneToleranceForTheCheckAndOneForRounding) {
    EXPECT_NE(prove(Disc(1 - 1.99e-8), 1, 1), State::refuted);
    EXPECT_EQ(prove(Disc(1 - 2.01e-8), 1, 1), State::refuted);
}

TEST(Prover, KeepsASquareLatticeWhoseCentresLieOnTheCuts) {
    for (int columns = 1; columns < 10; ++columns)
        for (int rows = 1; rows < 4; ++rows)
            EXPECT_NE(prove(Rectangle(2 * columns, 2 * rows), columns * rows, 2), State::refuted);
}

TEST(Prover, LetsTheLargestCircleLieOnThePivot) {
    const double path = 1 / std::sin(std::numbers::pi / 7); // of seven unit circles around it
    const Disc disc(path + 1);
    Budget budget(100);
    Prover prover(disc, Pattern(std::array{1, 7}), std::array{path - 1, 1.0}, 1e-8);
    EXPECT_NE(prover.run(Workers(1), budget), State::refuted);
}

TEST(Prover, KeepsAWheelWhoseHubHasNoPlaceButThePivot) {
    // Six unit circles leave no more than the centre for a seventh, which is a kind of its own here.
    const Disc disc(3);
    for (const double hub : {1 + 1e-12, 1 - 1e-12}) {
        Budget budget(50);
        Prover prover(disc, Pattern(hub > 1 ? std::array{1, 6} : std::array{6, 1}),
                      std::array{std::max(hub, 1.0), std::min(hub, 1.0)}, 1e-8);
        EXPECT_NE(prover.run(Workers(1), budget), State::refuted) << hub;
    }
    EXPECT_NE(prove(Disc(1), 1, 1), State::refuted);
}

// In an isosceles triangle, each circle of a chain into the apex is smaller than the last by a fixed ratio.
// The chain overlaps by nearly all that the check allows, and the mirror is nearly as false as it may be.
TEST(Prover, KeepsAChainIntoASharpCornerOfAFarAndNearlySymmetricTriangle) {
    for (const double half_apex : {0.5, 0.05, 0.002}) {
        for (const double far : {0.0, 600.0}) {
            const Point axis{0.6, 0.8};
            const Point apex{far, -far};
            const Point aside = std::tan(half_apex) * turned(axis);
            const SharedRegion triangle =
                polygon({apex, apex + axis - aside, apex + (1 + 5e-12) * (axis + aside)}).shape;
            const SharedRegion region = framed(triangle, 1).region;
            ASSERT_EQ(region->symmetry().mirrors.size(), 1U) << half_apex << ' ' << far;
            const double sine = std::sin(half_apex);
            const auto state_with = [&](double overlap) {
                std::array radii{sine / (1 + sine), 0.0};
                radii[1] = radii[0] * (1 - sine) / (1 + sine) + overlap / 2;
                radii[0] += overlap / 2;
                Budget budget(5);
                return Prover(*region, Pattern(std::array{1, 1}), radii, triangle->tolerance())
                    .run(Workers(1), budget);
            };
            EXPECT_NE(state_with(0.99 * triangle->tolerance()), State::refuted) << half_apex << ' ' << far;
            EXPECT_EQ(state_with(0.1 * sine), State::refuted) << half_apex << ' ' << far;
        }
    }
}

/// Its polygon of centres is larger than it need be, as `Region` allows.
class LooseDisc final : public Region {
public:
    [[nodiscard]] std::string name() const override { return "loose disc"; }
    [[nodiscard]] Box bounds() const override { return disc_.bounds(); }
    explicit LooseDisc(double radius) : disc_(radius) {}

    [[nodiscard]] int wall_count() const override { return 1; }
    [[nodiscard]] Wall wall(int index, Point from) const override { return disc_.wall(index, from); }
    [[nodiscard]] std::vector<Point> centre_domain(double radius) const override {
        return disc_.centre_domain(radius / 2);
    }
    [[nodiscard]] Measure centre_measure(double radius) const override {
        return disc_.centre_measure(radius);
    }
    [[nodiscard]] Symmetry symmetry() const override { return disc_.symmetry(); }

private:
    Disc disc_;
};

TEST(Prover, MovesTheOutermostCircleToTheWallAndNotToTheEdgeOfItsDomain) {
    EXPECT_NE(prove(LooseDisc(1), 1, 20), State::refuted);
    EXPECT_NE(prove(LooseDisc(3), 7, 20), State::refuted);
    EXPECT_EQ(prove(LooseDisc(2.97), 7, 2000), State::refuted);
}

TEST(Prover, LetsTheTwoLargestCirclesTouchOnThePivot) {
    const LooseDisc disc(6);
    Budget budget(20);
    Prover prover(disc, Pattern(std::array{2, 2}), std::array{3.0, 2.0}, 1e-8);
    EXPECT_NE(prover.run(Workers(1), budget), State::refuted);
}

} // namespace
} // namespace rcpp
