#pragma once

#include "rcpp/certificate.hpp"

#include <cstddef>
#include <span>
#include <vector>

namespace rcpp {

/// What a slot is thought to be worth, as a function of its radius.
class PriceCurve {
public:
    /// A slot is worth its area.
    PriceCurve() = default;

    /// Goes through the slot prices of these types. Between their radii, the price for area is linear.
    PriceCurve(std::span<const RingType> types, std::span<const double> slot_prices);

    [[nodiscard]] double at(double radius) const;

private:
    struct Knot {
        double radius;
        double rate; ///< The price for a squared radius.
    };

    std::vector<Knot> knots_; ///< The smallest first.
};

/// The thinnest wall that a class may have.
[[nodiscard]] double least_class_wall(const Instance& instance);

/// Classes with at most so many `sizes`, chosen so that they lose little of the bound at these prices. The
/// inner radii in a class are within the `hole_ratio`, which is below 1. Types whose wall would vanish get no
/// class.
[[nodiscard]] std::vector<Certificate::Class>
choose_classes(const Instance& instance, const PriceCurve& prices, std::size_t sizes, double hole_ratio);

} // namespace rcpp
