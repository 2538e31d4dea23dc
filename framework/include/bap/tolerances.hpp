#pragma once

/// The tolerances that bear on what the engine claims. They suit costs and coefficients from about 10⁻³ to
/// 10⁶.
namespace bap::tolerance {

/// Share of its terms' magnitude that is taken off every bound, to outweigh rounding in pricers' sums.
inline constexpr double bound_rounding = 1e-13;

/// Taken off a bound before it is rounded up to a whole cost.
inline constexpr double rounding_up = 1e-6;

/// Unless costs are integral, a solution is optimal within this share of its cost, or of 1 if that is more.
/// Where costs cancel to a millionth of their size, `bound_rounding` exceeds this, and a gap remains.
inline constexpr double optimality = 1e-7;

/// By how much a solution may miss a row.
inline constexpr double row = 1e-9;

/// A row may also be missed by this share of what continuous variables and fractions contribute to it.
inline constexpr double relative_row = 1e-9;

/// `infeasible` means that no solution uses fewer columns than this.
/// Where `uses` or `enough_uses` limits every subproblem, it means that there is none at all.
inline constexpr double infeasible_uses = 1e9;

/// Rounding leaves an unbounded variable a tiny reduced cost, which would make every bound infinite. If that
/// is below `unbounded_cost` times the size of its terms, or of 1, a bound allows for values up to
/// `unbounded_value` only. Beyond, the bound can be too high by the reduced cost times the value.
inline constexpr double unbounded_cost = 1e-11;
inline constexpr double unbounded_value = 1e3;

} // namespace bap::tolerance
