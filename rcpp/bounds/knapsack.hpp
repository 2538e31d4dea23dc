#pragma once

#include "rcpp/geometry/pattern.hpp"
#include "rcpp/proof/counting.hpp"
#include "rcpp/support/workers.hpp"

#include <span>
#include <vector>

namespace rcpp {

/// The optimistic pricing problem: the most valuable pattern that is not known not to fit.
struct Knapsack {
    struct Item {
        Size size{0};
        double price = 0; ///< Not negative.
        int most = 0;
        int least = 0;
    };

    std::size_t sizes = 0;
    std::vector<Item> items;         ///< Largest first. Patterns use no other sizes.
    std::vector<CountingRule> rules; ///< With a weight per item, zeros last. Some rule must weigh all.
    std::span<const Pattern> cores;
    double break_even = 0;    ///< Patterns worth no more than this are of no interest.
    double least_gain = 1e-8; ///< By which a pattern has to beat the others to be listed.
};

struct KnapsackResult {
    std::vector<Pattern> patterns; ///< A few that beat the break-even value, the best last.

    /// No pattern that obeys the rules and avoids the cores is worth more. At least the break-even value.
    double upper_bound = 0;
};

/// Depth-first search over the counts, in passes of rising precision. The upper bound is exact if the budget
/// allows and no pattern gains much; at worst it is that of the fractional knapsack.
[[nodiscard]] KnapsackResult solve_knapsack(const Knapsack& knapsack, Budget& budget);

} // namespace rcpp
