#include "bap/bap.hpp"
#include "cutting_stock/model.hpp"
#include "fewest_sets.hpp"
#include "property.hpp"

namespace cutting_stock {
namespace {

RC_GTEST_PROP(CuttingStock, NeedsAsManyRollsAsBruteForce, ()) {
    Order order{draw(20, 40), {}};
    std::vector<int> pieces;
    while (pieces.size() < 9) {
        order.items.push_back({draw(4, 19), draw(0, 3)});
        pieces.insert(pieces.end(), static_cast<std::size_t>(order.items.back().demand),
                      order.items.back().size);
    }
    const int optimum = fewest_sets(pieces.size(), [&](const std::vector<std::size_t>& set) {
        int size = 0;
        for (const std::size_t piece : set)
            size += pieces[piece];
        return size <= order.capacity;
    });
    const bap::Result result =
        bap::solve(make_model(order), {.primal_heuristics = draw(0, 1) > 0, .check_plugins = true});
    RC_ASSERT(result.status == bap::Status::optimal);
    RC_ASSERT(result.progress.objective == optimum);
}

TEST(CuttingStock, ProvesMoreThanTheLengthsSumTo) {
    // The pieces sum to 59, yet two rolls of 30 cannot be cut into them.
    const bap::Model model = make_model({30, {{15, 1}, {10, 2}, {6, 4}}});
    const bap::Result result = bap::solve(model, {.check_plugins = true});
    EXPECT_EQ(result.status, bap::Status::optimal);
    EXPECT_EQ(result.progress.objective, 3);
}

TEST(CuttingStock, CutsNoSizeThatNobodyWants) {
    const std::vector<double> duals{1, 1};
    const std::vector<bap::Range> ranges(2);
    bap::Budget budget(bap::unlimited);
    const bap::Model model = make_model({1000, {{600, 1}, {1, 0}}});
    const bap::Pricing pricing =
        model.subproblems[0].pricers[0]->price({.duals = duals, .ranges = ranges, .cost_weight = 0}, budget);
    EXPECT_EQ(pricing.columns.at(0).coefficient(1), 0);
}

} // namespace
} // namespace cutting_stock
