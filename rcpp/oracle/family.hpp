#pragma once

#include "rcpp/geometry/frame.hpp"

namespace rcpp {

/// The containers among which the smallest is sought, one for each scale. What fits one fits all of a greater
/// scale, with its centres stretched.
class Family {
public:
    /// The shape with all lengths times the scale, about the origin.
    [[nodiscard]] static Family scaled(SharedRegion shape) { return {std::move(shape), false}; }

    /// Rectangles of this width, whose height is the scale.
    [[nodiscard]] static Family strips(double width);

    [[nodiscard]] bool is_strip() const { return is_strip_; }
    [[nodiscard]] FramedRegion at(double scale) const;

    /// Where a centre goes when the scale grows by this factor.
    [[nodiscard]] Point stretched(Point centre, double factor) const {
        return {is_strip_ ? centre.x : factor * centre.x, factor * centre.y};
    }

    /// A scale whose container has no more than this area.
    [[nodiscard]] double scale_of_area(double area) const;

    /// Shelves of the circles' bounding squares: poor, but sure and quick. `radii` are largest first, and
    /// must fit a strip. Returns the scale.
    double shelve(const std::vector<double>& radii, std::vector<Circle>& packing) const;

private:
    Family(SharedRegion shape, bool is_strip) : shape_(std::move(shape)), is_strip_(is_strip) {}

    SharedRegion shape_;
    bool is_strip_;
};

} // namespace rcpp
