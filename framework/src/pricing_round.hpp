#pragma once

#include "master.hpp"
#include "search_state.hpp"

#include <optional>
#include <vector>

namespace bap {

/// What all pricers have said about one set of duals.
struct Round {
    std::vector<double> least_reduced_costs;   ///< By subproblem.
    std::vector<std::optional<ColumnId>> best; ///< By subproblem.
    bool improves = false;                     ///< Whether a column improves the master at its own duals.
};

/// Asks the pricers that feed a master, cheapest first, until some column improves it.
class Pricers {
public:
    Pricers(const SearchState& state, Master& master);

    /// If the master is not solved, nothing improves it, and so all pricers are asked.
    Round price(const Duals& duals, Budget& budget);

    /// The rows' sums if each subproblem uses its best column as often as it may, and each variable is at its
    /// better end.
    [[nodiscard]] std::vector<double> sums_of(const Round& round, const Duals& duals) const;

private:
    void ask_subproblems(Round& round, const Duals& duals, Budget& budget);
    void take_in(Round& round, std::span<const ColumnId> ids, const Duals& duals);
    void allow_for_rounding(Round& round, const Duals& duals) const;

    const SearchState& state_;
    Master& master_;
    std::vector<ColumnId> listed_; ///< The columns of the subproblems that have no pricer.
};

} // namespace bap
