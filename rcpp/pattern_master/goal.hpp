#pragma once

#include "bap/model.hpp"
#include "rcpp/problem/catalogue.hpp"

namespace rcpp {

/// What a pattern master is to achieve: all of its LP but the slot rows, which are the same for every goal.
struct Goal {
    /// What every column of one region has, whatever its pattern.
    struct RegionTerms {
        bap::Subproblem subproblem;                ///< Its `least_cost` is the cost of each column.
        std::vector<bap::Entry> side_entries = {}; ///< Their rows index `side_rows`.
    };

    std::vector<bap::Interval> demand_rows = {}; ///< By type.
    std::vector<bap::Interval> side_rows = {};   ///< Limits on containers and on weight.
    std::vector<RegionTerms> regions = {};
    bool has_integer_costs = true;
};

/// The cheapest containers that deliver the demand. A container of limited availability has a side row.
[[nodiscard]] Goal cheapest_delivery(const Catalogue& catalogue);

/// The most valuable load of one container, with a value for each type. The demands are limits, containers
/// are free, and a ring costs minus its value. One more side row allows a single container, and so a last
/// one for its payload is exact.
[[nodiscard]] Goal most_valuable_load(const Catalogue& catalogue, std::span<const double> values);

} // namespace rcpp
