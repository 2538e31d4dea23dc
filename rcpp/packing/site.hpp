#pragma once

#include "rcpp/geometry/packing.hpp"

#include <span>

namespace rcpp {

/// A region, and how exactly circles have to fit into it.
struct Site {
    const Region& region;
    double tolerance; ///< The overlap that a packing may have.

    [[nodiscard]] bool accepts(std::span<const Circle> circles) const {
        return is_packing(region, circles, tolerance);
    }

    /// The box around the possible centres of a circle, which must fit on its own.
    [[nodiscard]] Box centre_box(double radius) const { return region.centre_box(radius - tolerance); }

    [[nodiscard]] bool has_room_for(double radius) const {
        return !region.centre_domain(radius - tolerance).empty();
    }
};

} // namespace rcpp
