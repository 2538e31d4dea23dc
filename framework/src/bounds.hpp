#pragma once

#include "restriction.hpp"

#include <span>

namespace bap {

/// A lower bound on the cost of any solution of the restriction, from the duals that were priced and no LP
/// value: the better of Lagrange's and Farley's. It is `unlimited` if Farkas multipliers prove that there is
/// none. `least_reduced_costs` go by subproblem, and are `-unlimited` where nothing is known.
[[nodiscard]] double lower_bound(const Model& model, const ColumnPool& pool, const Restriction& restriction,
                                 const Duals& duals, std::span<const double> least_reduced_costs);

/// What follows from the least costs alone.
[[nodiscard]] double trivial_bound(const Model& model);

/// `Model::known_bound`, as a lower bound on what the engine minimises.
[[nodiscard]] double known_bound(const Model& model);

/// Σ dual · the end of its row's interval that the dual's sign selects.
[[nodiscard]] double worth_of_rows(const Restriction& restriction, const Duals& duals);

/// Rounded up if the model's costs are integral.
[[nodiscard]] double rounded_bound(const Model& model, double bound);

/// The least cost that a solution can have if an LP with this value relaxes it. For steering only: it
/// takes the LP solver at its word.
[[nodiscard]] double least_cost_above(const Model& model, double lp_value);

/// Whether cost `a` is lower than `b` by more than the optimality tolerance.
[[nodiscard]] bool is_cheaper(const Model& model, double a, double b);

} // namespace bap
