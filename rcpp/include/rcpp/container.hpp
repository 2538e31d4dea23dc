#pragma once

#include "rcpp/region.hpp"

#include <cstdint>
#include <variant>

namespace rcpp {

/// One type of container.
struct Container {
    SharedRegion shape;
    double cost = 1;                            ///< Positive, with at most nine decimals.
    std::optional<std::int64_t> available = {}; ///< Nothing for as many as are needed.
    std::optional<double> payload = {};         ///< The most that its rings may weigh together.
    std::optional<double> length = {};          ///< Inside, in millimetres. For `ship` alone, which needs it.

    /// What was kept free along the side walls and the roof. It is for the loading sheet: the shape has had
    /// it taken off already.
    double margin = 0;

    /// The container as `--container` spells it, like "rect:4x2.5:cost=3".
    [[nodiscard]] std::string name() const;

    bool operator==(const Container& other) const { return name() == other.name(); }
};

/// A rectangle with its lower left corner at the origin.
[[nodiscard]] Container rectangle(double width, double height);

/// A disc with its centre at the origin.
[[nodiscard]] Container disc(double radius);

/// Throws `std::invalid_argument` unless the points are the vertices of a polygon that does not touch itself.
[[nodiscard]] Container polygon(const std::vector<Point>& vertices);

/// With these half-axes along x and y, and its centre at the origin.
[[nodiscard]] Container ellipse(double along_x, double along_y);

/// With its centre at the origin. Throws `std::invalid_argument` unless 0 < inner radius < outer radius.
[[nodiscard]] Container annulus(double outer_radius, double inner_radius);

/// A place that nothing may enter: a disc, or the vertices of a polygon. It may overlap walls and other
/// blocks.
using Block = std::variant<Circle, std::vector<Point>>;

/// The container with these blocks added. Throws `std::invalid_argument` for a faulty container or block.
[[nodiscard]] Container blocked(Container container, const std::vector<Block>& blocks);

} // namespace rcpp
