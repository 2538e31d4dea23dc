#pragma once

#include "column_generation.hpp"

#include <vector>

namespace bap {

/// Rounds the safe master's solution step by step, and prices for what is left of the rows after each step.
///
/// At a dead end it backtracks, twice as far each time, and does not fix the same column there again. When
/// that leads back to the root, the dive is over. A dive that runs out of budget goes on in the next call.
class Diving {
public:
    Diving(const SearchState& state, ColumnGeneration& safe) : state_(state), safe_(safe) {}

    /// Dives until the budget is spent, `most_dives` new ones are over, or no solution at `root_value` could
    /// be better than the best. Leaves the safe master restricted.
    void run(double root_value, int most_dives, Budget& budget);

    /// The next dive begins with the integer columns of these amounts fixed.
    void begin_with(const Amounts& kept);

    /// Whether such a dive is still going on.
    [[nodiscard]] bool is_repairing() const {
        return !path_.empty() && !path_.front().restriction.fixed().empty();
    }

private:
    struct Step {
        Restriction restriction;
        double bound;               ///< Proven for the restriction.
        double goal;                ///< The rounded value of the step before. No pricing goes below it.
        std::vector<ColumnId> tabu; ///< Not to be rounded up, here and below.
        ColumnId chosen = 0;        ///< What the next step was made by.
    };

    bool advance(double pricing_work, Budget& budget);
    bool descend();
    [[nodiscard]] std::optional<ColumnId> choose(const Amounts& candidates) const;
    void backtrack();

    const SearchState& state_;
    ColumnGeneration& safe_;
    std::vector<Step> path_;
    std::size_t retreat_ = 1;
    int dives_ = 0;
};

} // namespace bap
