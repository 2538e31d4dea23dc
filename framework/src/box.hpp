#pragma once

#include "bap/budget.hpp"

#include <cmath>
#include <span>

namespace bap {

/// How far a master's duals may lie from the best ones. It is narrow at first, and widens while the master
/// leans on it.
class Box {
public:
    /// No box at all.
    Box() = default;

    /// In proportion to the root's duals. There is none if they give no scale.
    explicit Box(std::span<const double> duals) {
        double mean = 0;
        for (const double dual : duals)
            mean += std::abs(dual) / static_cast<double>(duals.size());
        if (mean > 0 && mean < largest_mean)
            radius_ = first_radius_ = first_share * mean;
    }

    [[nodiscard]] bool exists() const { return first_radius_ < unlimited; }
    [[nodiscard]] double radius() const { return radius_; }

    void narrow() { radius_ = first_radius_; }
    void widen() { radius_ = radius_ * growth > widest * first_radius_ ? unlimited : radius_ * growth; }

private:
    static constexpr double first_share = 0.002; ///< Of the mean dual.
    static constexpr double growth = 2;
    static constexpr double widest =
        1e4; ///< Of the first radius. A master that still leans may be infeasible.
    static constexpr double largest_mean = 1e10; ///< An ascent beyond it has run away on an infeasible model.

    double first_radius_ = unlimited;
    double radius_ = unlimited;
};

} // namespace bap
