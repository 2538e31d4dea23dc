#include "order_writer.hpp"
#include "property.hpp"
#include "reading.hpp"

#include <algorithm>
#include <cmath>

namespace rcpp {
namespace {

bool is_as_meant(const RingType& read, const RingType& meant) {
    return read.demand == meant.demand && std::abs(read.outer_radius - meant.outer_radius) < 0.01 &&
           std::abs(read.inner_radius - meant.inner_radius) < 0.02 &&
           std::abs(read.weight - meant.weight) <= 0.002 * meant.weight;
}

/// Whether the printed flags lead to the right reading, in so many answers or fewer.
bool is_read_right(const WrittenOrder& order, const OrderOptions& options, int answers) {
    try {
        return std::ranges::equal(parse_order(order.bytes, "", options).types, order.types, is_as_meant);
    } catch (const orders::Question& question) {
        return answers > 0 && std::ranges::any_of(question.answers(), [&](const orders::Answer& answer) {
                   return is_read_right(order, options_of(answer.flags, options), answers - 1);
               });
    }
}

RC_GTEST_PROP(RandomOrders, AreReadRightOrAskedAboutAndThenReadRight, ()) {
    constexpr int most_answers = 4;
    const std::uint64_t first = draw_seed();
    for (std::uint64_t seed = first; seed != first + 10; ++seed) {
        const WrittenOrder order = random_order(seed);
        if (!is_read_right(order, {}, most_answers))
            RC_FAIL(order.bytes + refusal_of(order.bytes));
    }
}

TEST(RandomOrders, MostNeedNoFlag) {
    int read = 0;
    for (std::uint64_t seed = 0; seed < 200; ++seed)
        read += is_read_right(random_order(seed), {}, 0) ? 1 : 0;
    EXPECT_GE(read, 150);
}

} // namespace
} // namespace rcpp
