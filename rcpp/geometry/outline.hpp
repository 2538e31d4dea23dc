#pragma once

#include "rcpp/geometry/disc.hpp"
#include "rcpp/geometry/polygon.hpp"
#include "rcpp/geometry/rectangle.hpp"

namespace rcpp {

/// Shapes that differ by less than this share of their size count as the same. It is a hundredth of the
/// tolerance, so it fits into the margins of both plans and proofs.
inline constexpr double same_shape = 1e-11;

/// Some bounds are proven for certain shapes only, and files can record only the built-in ones.
enum class Outline { rectangle, disc, polygon, other };

[[nodiscard]] inline Outline outline_of(const Region& region) {
    if (dynamic_cast<const Rectangle*>(&region) != nullptr)
        return Outline::rectangle;
    if (dynamic_cast<const Disc*>(&region) != nullptr)
        return Outline::disc;
    return dynamic_cast<const Polygon*>(&region) != nullptr ? Outline::polygon : Outline::other;
}

[[nodiscard]] inline bool is_rectangle_or_disc(const Region& region) {
    return outline_of(region) == Outline::rectangle || outline_of(region) == Outline::disc;
}

} // namespace rcpp
