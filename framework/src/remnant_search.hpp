#pragma once

#include "remnant.hpp"
#include "search_state.hpp"

#include <vector>

namespace bap {

/// Gives the rows that are least in doubt to the subproblem that covers them at good duals, and solves the
/// small model that is left, with pricing. The remnant grows while it is solved in time, and shrinks while it
/// is not.
class RemnantSearch {
public:
    explicit RemnantSearch(const SearchState& state);

    /// Whether there are enough rows that can have an owner.
    [[nodiscard]] bool suits() const;

    /// The duals need not be an LP's. The pool should have columns that were priced near them. A remnant
    /// cannot be resumed, so calls take `work` from the budget on average only.
    void run(const std::vector<double>& duals, double work, Budget& budget);

    /// Whether a remnant has been searched to its end. That may never be so if the pricers ignore their
    /// ranges.
    [[nodiscard]] bool has_solved_any() const { return has_solved_any_; }

private:
    /// Who covers a row, and by how much the reduced costs of the pool's columns rise if it is otherwise.
    struct Claim {
        std::size_t row;
        std::size_t owner;
        double margin;
    };

    [[nodiscard]] std::vector<Claim> claims_at(const std::vector<double>& duals, Budget& budget) const;
    [[nodiscard]] Owners choose_owners(std::vector<Claim> claims) const;
    bool solve(const Remnant& remnant, Budget& budget);

    const SearchState& state_;
    std::vector<std::size_t> rows_; ///< Those that can have an owner.
    double size_ = 0;               ///< How many of them stay without.
    double credit_ = 0;             ///< Work that was granted and not used, or used in advance.
    double allowance_;              ///< For one remnant.
    bool has_solved_any_ = false;
};

} // namespace bap
