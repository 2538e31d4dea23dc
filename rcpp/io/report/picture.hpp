#pragma once

#include "rcpp/region.hpp"

#include <span>

// What the pictures of cross-sections and of shipments share.

namespace rcpp {

/// No sheet is larger, so that a browser opens it and a mail takes it.
inline constexpr std::size_t most_sheet_bytes = 9'000'000;

/// From a box to a picture whose longer side is 1000, with y downwards.
struct View {
    static constexpr double side = 1000;

    Box box;
    double scale = side / box.longer_side();

    [[nodiscard]] Point at(Point point) const {
        return scale * Point{point.x - box.low.x, box.high.y - point.y};
    }
    [[nodiscard]] Point size() const { return scale * Point{box.width(), box.height()}; }
};

/// The walls, and the blocks, as SVG elements.
[[nodiscard]] std::string walls_svg(const Region& shape, const View& view);

/// The radius above which there are at most so many circles. 0 if that is all of them.
[[nodiscard]] double radius_of_the_largest(std::vector<double> radii, std::size_t most);

/// The data of a path of about `most_bytes` that covers where these points of a picture lie: for circles that
/// are too many to draw.
[[nodiscard]] std::string shaded_path(std::span<const Circle> circles, std::size_t most_bytes);

} // namespace rcpp
