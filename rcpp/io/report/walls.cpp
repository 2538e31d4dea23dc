#include "rcpp/geometry/carved.hpp"
#include "rcpp/geometry/convex.hpp"
#include "rcpp/geometry/hull.hpp"
#include "rcpp/geometry/outline.hpp"
#include "rcpp/io/report/picture.hpp"

#include <fmt/format.h>

#include <array>

namespace rcpp {
namespace {

constexpr std::string_view wall_style = R"(fill="#fff" stroke="#000" stroke-width="3")";
constexpr std::string_view block_style = R"(fill="#bbb" stroke="#000" stroke-width="3")";

constexpr double greatest_bulge = 0.1; ///< Of a drawn outline beyond the true one, in the picture's units.
constexpr int most_outline_cuts = 600;
constexpr int contour_cells = 400;

std::string points_of(std::span<const Point> vertices, const View& view) {
    std::string points;
    for (const Point vertex : vertices)
        points += fmt::format("{:.2f},{:.2f} ", view.at(vertex).x, view.at(vertex).y);
    return points;
}

/// A convex region's domain, with its vertices cut back by tangents until none shows.
Corners smooth_outline(const Region& convex, const View& view) {
    Corners vertices = convex.centre_domain(0);
    for (int cuts = 0; cuts < most_outline_cuts && !vertices.empty(); ++cuts) {
        const Point worst =
            std::ranges::min(vertices, {}, [&](Point each) { return convex.nearest_wall(each).distance; });
        const Wall wall = convex.nearest_wall(worst);
        if (-wall.distance * view.scale <= greatest_bulge)
            break;
        clip(vertices, {wall.inward, dot(wall.inward, worst) - wall.distance});
    }
    return vertices;
}

/// Marching squares, for a shape that is known only by its walls.
std::string contour_svg(const Region& shape, const View& view) {
    const double step = view.box.longer_side() / contour_cells;
    const Point start = view.box.low - Point{step / 2, step / 2};
    const auto depth = [&](Point point) { return shape.nearest_wall(point).distance; };
    std::string path;
    for (int row = 0; row * step <= view.box.height() + step; ++row) {
        for (int column = 0; column * step <= view.box.width() + step; ++column) {
            const Point low = start + step * Point{1.0 * column, 1.0 * row};
            if (std::abs(depth(low)) > 2 * step)
                continue;
            const Corners cell = corners_of({low, low + Point{step, step}});
            int crossings = 0;
            for (std::size_t index = 0, before = cell.size() - 1; index < cell.size(); before = index++) {
                const std::array ends{depth(cell[before]), depth(cell[index])};
                if ((ends[0] < 0) == (ends[1] < 0))
                    continue;
                const Point at =
                    view.at(cell[before] + ends[0] / (ends[0] - ends[1]) * (cell[index] - cell[before]));
                path += fmt::format("{}{:.1f} {:.1f}", crossings++ % 2 == 0 ? 'M' : 'L', at.x, at.y);
            }
        }
    }
    return fmt::format(R"(<path d="{}" fill="none" stroke="#000" stroke-width="3" stroke-linecap="round"/>)",
                       path);
}

/// The part that lies in the picture's box.
std::string block_svg(const Block& block, const View& view) {
    const auto* disc = std::get_if<Circle>(&block);
    Corners vertices = disc != nullptr ? Corners() : std::get<Corners>(block);
    const double drawn = disc != nullptr ? view.scale * disc->radius : 0;
    const int sides = static_cast<int>(std::ceil(std::numbers::pi * std::sqrt(drawn / (2 * greatest_bulge))));
    for (int side = 0; disc != nullptr && side < sides; ++side) {
        const double angle = 2 * std::numbers::pi * side / sides;
        vertices.push_back(disc->centre + disc->radius * Point{std::cos(angle), std::sin(angle)});
    }
    const auto [low, high] = view.box;
    for (const HalfPlane& side :
         {HalfPlane{{1, 0}, low.x}, {{0, 1}, low.y}, {{-1, 0}, -high.x}, {{0, -1}, -high.y}})
        clip(vertices, side);
    return fmt::format(R"(<polygon points="{}" {}/>)", points_of(vertices, view), block_style);
}

} // namespace

std::string walls_svg(const Region& shape, const View& view) {
    if (outline_of(shape) == Outline::disc)
        return fmt::format(R"(<circle cx="{0}" cy="{0}" r="{0}" {1}/>)", View::side / 2, wall_style);
    const Region& base = without_blocks(shape);
    const auto* ring = dynamic_cast<const Annulus*>(&base);
    if (!is_built_in(base) && !is_convex(base))
        return contour_svg(shape, view);
    const std::string outline =
        points_of(vertices_of(base).empty() ? smooth_outline(ring != nullptr ? *ring->base() : base, view)
                                            : Corners(vertices_of(base).begin(), vertices_of(base).end()),
                  view);
    std::string blocks = ring != nullptr ? block_svg(Circle{{}, ring->inner_radius()}, view) : "";
    for (const Block& block : blocks_of(shape))
        blocks += block_svg(block, view);
    if (blocks.empty())
        return fmt::format(R"(<polygon points="{}" {}/>)", outline, wall_style);
    // The white path hides what lies outside. A clip path would need an id, which pictures on one page would
    // share.
    return fmt::format(R"({2}<path d="M-4,-4H{0:.0f}V{1:.0f}H-4zM{3}z" fill="#fff" fill-rule="evenodd"/>)"
                       R"(<polygon points="{3}" fill="none" stroke="#000" stroke-width="3"/>)",
                       view.size().x + 4, view.size().y + 4, blocks, outline);
}

} // namespace rcpp
