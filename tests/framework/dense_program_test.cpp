#include "lp/dense_program.hpp"
#include "lp/linear_program.hpp"
#include "property.hpp"

#include <cmath>
#include <random>

namespace bap {
namespace {

/// The dense simplex and Clp, which get the same random edits.
class Twins {
public:
    explicit Twins(std::uint64_t seed) : random_(seed), rows_(static_cast<std::size_t>(roll(1, 25))) {
        std::ranges::generate(rows_, [&] { return interval(); });
        dense_ = std::make_unique<DenseProgram>(rows_);
        clp_ = std::make_unique<LinearProgram>(rows_);
    }

    void edit() {
        const int kind = variables_ == 0 ? 0 : roll(0, 8);
        const int variable = roll(0, std::max(variables_ - 1, 0));
        const int row = roll(0, static_cast<int>(rows_.size()) - 1);
        if (kind <= 2) {
            add_columns();
        } else if (kind == 3) {
            both([&](Simplex& lp) { lp.remove(std::array{variable}); });
            --variables_;
        } else if (kind == 4) {
            both([&, values = interval()](Simplex& lp) {
                lp.set_values(static_cast<std::size_t>(variable), values);
            });
        } else if (kind == 5) {
            both([&, cost = roll(-1, 9)](Simplex& lp) {
                lp.set_cost(static_cast<std::size_t>(variable), cost);
            });
        } else if (kind == 6) {
            std::vector<double> coefficients(static_cast<std::size_t>(variables_));
            std::ranges::generate(coefficients, [&] { return roll(0, 1); });
            rows_.push_back(interval());
            both([&](Simplex& lp) { lp.add_row(coefficients); });
        } else if (kind == 7 && rows_.size() > 1) {
            rows_.erase(rows_.begin() + row);
            both([&](Simplex& lp) { lp.remove_rows(std::array{row}); });
        } else {
            dense_ = dense_->copy();
        }
        both([&](Simplex& lp) { lp.set_rows(rows_); });
    }

    LpStatus solve_and_compare() {
        Budget budget(unlimited);
        const LpStatus truth = clp_->solve(budget);
        const LpStatus status = dense_->solve(budget);
        if (truth == LpStatus::optimal) {
            RC_ASSERT(status == truth);
            RC_ASSERT(std::abs(dense_->objective() - clp_->objective()) < 1e-7);
            const std::unique_ptr<Simplex> fallback = dense_->fallback();
            RC_ASSERT(fallback->solve(budget) == truth);
            RC_ASSERT(std::abs(fallback->objective() - clp_->objective()) < 1e-7);
        } else {
            RC_ASSERT(status != LpStatus::optimal);
        }
        return truth;
    }

private:
    int roll(int least, int most) { return std::uniform_int_distribution(least, most)(random_); }

    Interval interval() {
        const double end = roll(0, 2);
        return std::array{exactly(1), exactly(end), at_least(end), at_most(end + 1),
                          Interval{-1, end}}[static_cast<std::size_t>(roll(0, 4))];
    }

    void add_columns() {
        std::vector<Column> columns(static_cast<std::size_t>(roll(1, 30)));
        for (Column& column : columns) {
            column.cost = roll(1, 9);
            for (std::size_t row = 0; row < rows_.size(); ++row)
                if (roll(0, 3) == 0)
                    column.entries.push_back({row, roll(0, 5) > 0 ? 1 : roll(1, 9) / -7.0});
        }
        both([&](Simplex& lp) { lp.add(columns); });
        variables_ += static_cast<int>(columns.size());
    }

    void both(const std::function<void(Simplex&)>& change) {
        change(*dense_);
        change(*clp_);
    }

    std::mt19937_64 random_;
    std::vector<Interval> rows_;
    int variables_ = 0;
    std::unique_ptr<Simplex> dense_;
    std::unique_ptr<Simplex> clp_;
};

TEST(DenseProgram, AgreesWithClpThroughAnyEdits) {
    int optimal = 0;
    rc::detail::checkGTest([&] {
        Twins twins(draw_seed());
        for (int step = 0; step < 30; ++step) {
            twins.edit();
            if (step % 3 != 1)
                optimal += twins.solve_and_compare() == LpStatus::optimal ? 1 : 0;
        }
    });
    EXPECT_GT(optimal, 150);
}

TEST(DenseProgram, LeavesAHugeRowToClp) {
    std::unique_ptr<Simplex> lp = std::make_unique<DenseProgram>(std::array{at_least(3e9)});
    lp->add(std::array{Column{2, {{0, 3}}}});
    Budget budget(unlimited);
    EXPECT_EQ(lp->solve(budget), LpStatus::unsolved);
    EXPECT_EQ(solve_or_fall_back(lp, budget), LpStatus::optimal);
    EXPECT_NEAR(lp->objective(), 2e9, 1e-3);
}

} // namespace
} // namespace bap
