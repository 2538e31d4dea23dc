#pragma once

#include "rcpp/geometry/packing.hpp"

#include <span>

namespace rcpp {

/// Whether each circle has one of these radii, which fall.
[[nodiscard]] inline bool have_radii_among(std::span<const Circle> circles, std::span<const double> radii) {
    return std::ranges::all_of(circles, [&](const Circle& circle) {
        return std::isfinite(circle.radius) &&
               std::ranges::binary_search(radii, circle.radius, std::greater{});
    });
}

/// A region, and how exactly circles have to fit into it.
struct Site {
    const Region& region;
    double tolerance; ///< The overlap that a packing may have.

    [[nodiscard]] bool accepts(std::span<const Circle> circles) const {
        return is_packing(region, circles, tolerance);
    }

    /// The packing, if the circles are one and each has one of these radii, which fall. For answers that are
    /// not trusted.
    [[nodiscard]] std::optional<Packing> checked(std::vector<Circle> circles,
                                                 std::span<const double> radii) const {
        if (!have_radii_among(circles, radii) || !accepts(circles))
            return std::nullopt;
        return Packing::of(std::move(circles), radii);
    }

    /// The box around the possible centres of a circle, which must fit on its own.
    [[nodiscard]] Box centre_box(double radius) const { return region.centre_box(radius - tolerance); }

    [[nodiscard]] bool has_room_for(double radius) const {
        return !region.centre_domain(radius - tolerance).empty();
    }
};

} // namespace rcpp
