#pragma once

/// These only steer the search, so they may change between releases.
namespace bap::tolerance {

/// A column improves the master if its reduced cost is below minus this.
inline constexpr double reduced_cost = 4e-9;

/// An LP value this close to a whole number counts as whole.
inline constexpr double integrality = 1e-6;

/// A cut is added if the relaxation violates it by more than this.
inline constexpr double cut_violation = 1e-5;

} // namespace bap::tolerance
