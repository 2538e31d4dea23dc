#pragma once

#include <rcpp/region.hpp>

#include <iomanip>
#include <sstream>

/// A rectangle with round ends: all points within `radius` of the segment from (0, 0) to (`span`, 0).
class Stadium : public rcpp::Region {
public:
    Stadium(double span, double radius) : span_(span), radius_(radius) {}

    [[nodiscard]] std::string name() const override {
        return (std::ostringstream() << std::setprecision(17) << "stadium:" << span_ << 'x' << radius_).str();
    }

    [[nodiscard]] rcpp::Box bounds() const override {
        return {{-radius_, -radius_}, {span_ + radius_, radius_}};
    }

    [[nodiscard]] rcpp::Wall wall(int /*index*/, rcpp::Point from) const override {
        const rcpp::Point on_segment{std::clamp(from.x, 0.0, span_), 0};
        const double away = length(on_segment - from);
        const rcpp::Point inward = away > 0 ? (1 / away) * (on_segment - from) : rcpp::Point{0, 1};
        return {radius_ - away, inward, on_segment.x == from.x ? 0 : 1 / radius_};
    }

    // That is all it takes. The rest makes bounds stronger and proofs shorter.

    [[nodiscard]] rcpp::Measure centre_measure(double circle) const override {
        const double reach = std::max(radius_ - circle, 0.0);
        return {2 * reach * span_ + rcpp::circle_area(reach), 2 * span_ + 2 * std::numbers::pi * reach};
    }

    [[nodiscard]] rcpp::Symmetry symmetry() const override {
        return {.mirrors = {{{1, 0}, span_ / 2}, {{0, 1}, 0}}};
    }

private:
    double span_;
    double radius_;
};
