#pragma once

#include "rcpp/region.hpp"

namespace rcpp {

/// Shapes that differ by less than this share of their size count as the same. It is a hundredth of the
/// tolerance, so it fits into the margins of both plans and proofs.
inline constexpr double same_shape = 1e-11;

/// All that `packing` and `proof` may know of a shape beyond `Region`. Some theorems hold for a rectangle or
/// a disc only, and some constructions suit only them. Every use has a way for `other` shapes too.
enum class Outline { rectangle, disc, polygon, other };

[[nodiscard]] Outline outline_of(const Region& region);

[[nodiscard]] inline bool is_rectangle_or_disc(const Region& region) {
    return outline_of(region) == Outline::rectangle || outline_of(region) == Outline::disc;
}

} // namespace rcpp
