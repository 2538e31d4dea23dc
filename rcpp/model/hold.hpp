#pragma once

#include "rcpp/region.hpp"

namespace rcpp {

/// The pushes of what a pipe touches. It rests if they can add up to straight up, and then the steepest push
/// from each side can.
class Hold {
public:
    /// The plans' own figures are stricter by this factor, so that rounding cannot spoil them.
    static constexpr double strict = 2;

    /// How much air still counts as a contact, in millimetres.
    [[nodiscard]] static double touch(double radius) { return std::min(0.5, radius / 10); }

    /// `push` has the length 1.
    void add(Point push) {
        if (push.y > 0)
            least_tilt_ = std::min(least_tilt_, std::abs(push.x));
        if (push.x > 0 && (rightward_.x == 0 || push.y > rightward_.y))
            rightward_ = push;
        if (push.x < 0 && (leftward_.x == 0 || push.y > leftward_.y))
            leftward_ = push;
    }

    /// Adds the push of each wall that is within `touch` of the circle.
    void add_walls(const Region& region, const Circle& circle, double touch);

    /// Whether one push from each side add up to straight up.
    [[nodiscard]] bool is_wedged(double strictness = 1) const {
        return cross(rightward_, leftward_) > least_wedge * strictness;
    }

    [[nodiscard]] bool carries(double strictness = 1) const {
        return least_tilt_ < most_tilt / strictness || is_wedged(strictness);
    }

private:
    static constexpr double most_tilt = 2e-3; ///< Of a single push, in radians.
    static constexpr double least_wedge = 1e-6;
    static constexpr double ridge_step = 1e-5; ///< In radii.

    Point rightward_;
    Point leftward_;
    double least_tilt_ = 1;
};

} // namespace rcpp
