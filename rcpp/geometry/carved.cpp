#include "rcpp/geometry/carved.hpp"

#include "rcpp/geometry/convex.hpp"
#include "rcpp/geometry/disc.hpp"
#include "rcpp/geometry/ellipse.hpp"
#include "rcpp/geometry/hull.hpp"
#include "rcpp/geometry/outline.hpp"
#include "rcpp/geometry/polygon.hpp"
#include "rcpp/geometry/survey.hpp"

#include <fmt/format.h>

namespace rcpp {
namespace {

constexpr double carved_area_rounding = 1 + 1e-9;

bool is_image(const Block& image, const Block& block, const HalfPlane& mirror, double slack) {
    const auto matches = [&](Point a, Point b) { return length(reflected(a, mirror) - b) <= slack; };
    if (image.index() != block.index())
        return false;
    if (const auto* disc = std::get_if<Circle>(&block))
        return matches(disc->centre, std::get<Circle>(image).centre) &&
               disc->radius == std::get<Circle>(image).radius;
    const Corners own = anticlockwise(std::get<Corners>(block));
    Corners other = anticlockwise(std::get<Corners>(image));
    std::ranges::reverse(other);
    const auto first = std::ranges::find_if(other, [&](Point each) { return matches(own.front(), each); });
    std::rotate(other.begin(), first, other.end());
    return std::ranges::equal(own, other, matches);
}

} // namespace

Wall Carved::wall(int index, Point from) const {
    return index < base_walls_ ? base_->wall(index, from)
                               : obstacles_[static_cast<std::size_t>(index - base_walls_)].wall(from);
}

WallKind Carved::wall_kind(int index) const {
    return index < base_walls_ ? base_->wall_kind(index) : WallKind::block;
}

void Carved::carve(const Block& block) {
    if (const auto* disc = std::get_if<Circle>(&block))
        obstacles_.emplace_back(*disc);
    else
        for (const Corners& piece : convex_pieces(anticlockwise(std::get<Corners>(block))))
            obstacles_.emplace_back(piece, *base_);
}

void Carved::survey() {
    state(surveyed_deepest_point(*this), std::min(surveyed_area(*this), base_->floor_area()));
}

void Carved::state(Point deepest, double area) {
    deepest_ = deepest;
    area_ = area;
}

Annulus::Annulus(double outer_radius, double inner_radius)
    : Carved(std::make_shared<Disc>(outer_radius)), inner_radius_(inner_radius) {
    carve(Circle{{}, inner_radius});
    state({0, -(outer_radius + inner_radius) / 2}, carved_area_rounding * std::numbers::pi *
                                                       (outer_radius + inner_radius) *
                                                       (outer_radius - inner_radius));
}

std::string Annulus::name() const {
    return fmt::format("annulus:{},{}", bounds().high.x, inner_radius_);
}

ConcavePolygon::ConcavePolygon(std::span<const Point> vertices)
    : Carved(std::make_shared<Polygon>(convex_hull(anticlockwise(vertices)))),
      vertices_(anticlockwise(vertices)) {
    for (const Corners& pocket : pockets_of(vertices_))
        carve(pocket);
    state(surveyed_deepest_point(*this), carved_area_rounding * measure_of(vertices_).area);
}

Symmetry ConcavePolygon::symmetry() const {
    return symmetry_of(vertices_);
}

Blocked::Blocked(SharedRegion base, std::vector<Block> blocks)
    : Carved(std::move(base)), blocks_(std::move(blocks)) {
    for (const Block& block : blocks_)
        carve(block);
    survey();
}

std::string Blocked::name() const {
    std::string name = base()->name();
    for (const Block& block : blocks_) {
        const auto* disc = std::get_if<Circle>(&block);
        name += ":block=" + (disc != nullptr
                                 ? fmt::format("{},{},{}", disc->centre.x, disc->centre.y, disc->radius)
                                 : text_of(std::get<Corners>(block)));
    }
    return name;
}

/// A few reflections in a row stay far within the margin of proofs.
bool Blocked::keeps_blocks(const HalfPlane& mirror) const {
    const double slack = same_shape / 10 * bounds().longer_side();
    return std::ranges::all_of(blocks_, [&](const Block& block) {
        return std::ranges::any_of(blocks_,
                                   [&](const Block& image) { return is_image(image, block, mirror, slack); });
    });
}

/// All of the base's mirrors if the blocks have them too. Otherwise one, or two at a right angle.
Symmetry Blocked::symmetry() const {
    std::vector<HalfPlane> mirrors = base()->symmetry().mirrors;
    const bool is_round = hull_of(base())->symmetry().pivot && is_built_in(*base());
    if (is_round)
        mirrors = {{{1, 0}, 0}, {{0, 1}, 0}, {{1, -1}, 0}};
    const auto keeps = [&](const HalfPlane& mirror) { return keeps_blocks(mirror); };
    if (mirrors.size() <= 3 && std::ranges::all_of(mirrors, keeps) &&
        (is_round || is_rectangle_or_disc(*base())))
        return {.mirrors = mirrors};
    if (outline_of(*base()) == Outline::rectangle && bounds().width() == bounds().height())
        mirrors.push_back({{1, 1}, bounds().width()});
    if (const auto* first = std::get_if<Circle>(&blocks_.front());
        is_round && first != nullptr && first->centre != Point{})
        mirrors.push_back({(1 / length(first->centre)) * turned(first->centre), 0});
    Symmetry kept;
    for (const HalfPlane& mirror : mirrors)
        if ((kept.mirrors.empty() ||
             (kept.mirrors.size() == 1 && dot(kept.mirrors[0].normal, mirror.normal) == 0)) &&
            keeps(mirror))
            kept.mirrors.push_back(mirror);
    return kept;
}

SharedRegion hull_of(const SharedRegion& shape) {
    if (const auto* carved = dynamic_cast<const Carved*>(shape.get()))
        return hull_of(carved->base());
    return is_convex(*shape) ? shape : std::make_shared<TangentHull>(shape);
}

const Region& without_blocks(const Region& shape) {
    const auto* blocked = dynamic_cast<const Blocked*>(&shape);
    return blocked != nullptr ? *blocked->base() : shape;
}

std::span<const Block> blocks_of(const Region& shape) {
    const auto* blocked = dynamic_cast<const Blocked*>(&shape);
    return blocked != nullptr ? blocked->blocks() : std::span<const Block>();
}

std::span<const Point> vertices_of(const Region& shape) {
    if (const auto* polygon = dynamic_cast<const Polygon*>(&shape))
        return polygon->vertices();
    const auto* polygon = dynamic_cast<const ConcavePolygon*>(&shape);
    return polygon != nullptr ? polygon->vertices() : std::span<const Point>();
}

bool is_built_in(const Region& shape) {
    if (const auto* carved = dynamic_cast<const Carved*>(&shape))
        return is_built_in(*carved->base());
    return outline_of(shape) != Outline::other || dynamic_cast<const Ellipse*>(&shape) != nullptr;
}

} // namespace rcpp
