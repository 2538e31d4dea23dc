#include "rcpp/proof/roots.hpp"

#include "rcpp/geometry/hull.hpp"
#include "rcpp/geometry/obstructed.hpp"
#include "rcpp/geometry/outline.hpp"
#include "rcpp/proof/grid.hpp"

#include <algorithm>
#include <array>

namespace rcpp {
namespace {

/// Of the circles that the roots have placed already. Their centroid is often on the mirror.
constexpr double placed_kind_appeal = 0.3;

/// Quarters may take more cells than the whole. They pay if that multiplies the ways to fill the cells by no
/// more than this.
constexpr double most_extra_ways = 100;

/// The centroid of few large circles is known early, and tends to lie far from the mirrors.
int kind_to_mirror(std::span<const Group> groups, double first_appeal) {
    const auto appeal = [&](const Group& group) {
        return (group.kind == 0 ? first_appeal : 1) * squared(group.radius) / group.count;
    };
    return std::ranges::max_element(groups, {}, appeal)->kind;
}

/// Rotates the packing so that one of the largest circles lies on a ray from the pivot. It may be the one
/// farthest out, which is at least a radius away if there are two. If all circles are equal it is the
/// outermost of all, and moving it out to the wall takes it further from every other, and from an annulus's
/// hole. A single largest circle among smaller ones may lie on the pivot, so its domain begins there.
void fix_rotation(std::vector<Group>& groups, const Region& region, Point pivot, double tolerance) {
    Group fixed = groups.front();
    const double farthest = fixed.domain.box().high.x; // may lie beyond the wall
    const double at_wall = pivot.x + framed_hull(region).nearest_wall(pivot).distance - fixed.radius;
    const double nearest = groups.size() == 1
                               ? at_wall - tolerance
                               : std::min(pivot.x + (fixed.count > 1 ? fixed.radius : 0), farthest);
    fixed.domain = Domain(std::array{Point{nearest, pivot.y}, Point{farthest, pivot.y}});
    fixed.count = 1;
    if (--groups.front().count == 0)
        groups.front() = fixed;
    else
        groups.insert(groups.begin(), fixed);
}

/// A number of circles for each quarter of a rectangle. Bit 0 of the index stands for the right half, and bit
/// 1 for the upper half.
using Quarters = std::array<int, 4>;

/// In the order of `rectangle_mirrors`.
constexpr std::array<std::array<std::size_t, 4>, 4> quarter_reflections{
    {{1, 0, 3, 2}, {2, 3, 0, 1}, {0, 2, 1, 3}, {3, 1, 2, 0}}};

/// The two axes, and in a square the two diagonals.
std::vector<HalfPlane> rectangle_mirrors(const Box& box) {
    const Point centre = box.centre();
    std::vector<HalfPlane> sides;
    for (const Point normal : {Point{-1, 0}, Point{0, -1}, Point{1, -1}, Point{-1, -1}})
        sides.push_back({normal, dot(normal, centre)});
    sides.resize(box.width() == box.height() ? 4 : 2);
    return sides;
}

Quarters reflected(const Quarters& counts, std::size_t mirror) {
    const auto& from = quarter_reflections[mirror];
    return {counts[from[0]], counts[from[1]], counts[from[2]], counts[from[3]]};
}

/// Every symmetry of a rectangle is one reflection, or two in a row.
bool is_greatest_image(const Quarters& counts, std::size_t mirrors) {
    for (std::size_t first = 0; first < mirrors; ++first) {
        const Quarters image = reflected(counts, first);
        for (std::size_t second = 0; second < mirrors; ++second)
            if (image > counts || reflected(image, second) > counts)
                return false;
    }
    return true;
}

/// Those that keep the counts. Of a square's four, three bound the wedge into which any point can be taken.
/// Otherwise there are at most two, at a right angle.
MirrorSet mirrors_keeping(const Quarters& counts, std::size_t mirrors) {
    MirrorSet kept = 0;
    for (std::size_t mirror = 0; mirror < mirrors; ++mirror)
        kept |= reflected(counts, mirror) == counts ? MirrorSet{1} << mirror : 0;
    return kept == 0b1111 ? 0b0111 : kept;
}

std::vector<Group> quarters_of(const Group& whole, std::span<const HalfPlane> mirrors) {
    std::vector<Group> quarters;
    for (const HalfPlane& row : {mirrors[1], opposite(mirrors[1])}) {
        for (const HalfPlane& column : {mirrors[0], opposite(mirrors[0])}) {
            Group& quarter = quarters.emplace_back(whole);
            quarter.domain = whole.domain.part(row).part(column);
            quarter.capacity = quarter.domain.capacity(2 * quarter.radius);
        }
    }
    return quarters;
}

bool pays_to_quarter(const Group& whole, const Group& quarter) {
    return ways_to_choose(whole.count, 4 * Grid::over(quarter).cells()) <=
           most_extra_ways * ways_to_choose(whole.count, Grid::over(whole).cells());
}

/// Divides the largest circles among the quarters. Of the divisions that are images of each other, one will
/// do.
std::vector<Root> quartered(std::span<const Group> groups, std::span<const Group> quarters,
                            std::size_t mirrors) {
    std::vector<Root> roots;
    const auto add_root = [&](const Quarters& counts) {
        Root root{.mirrors = mirrors_keeping(counts, mirrors)};
        for (std::size_t index = 0; Group quarter : quarters) {
            quarter.count = counts[index++];
            root.weight *= ways_to_choose(quarter.count, quarter.capacity);
            if (quarter.count > 0)
                root.groups.push_back(quarter);
        }
        root.groups.insert(root.groups.end(), groups.begin() + 1, groups.end());
        roots.push_back(std::move(root));
    };
    const int count = groups.front().count;
    // No quarter of a greatest image has more than the first. The capacities differ by rounding at most.
    const int most = std::min(count, std::ranges::min(quarters, {}, &Group::capacity).capacity);
    for (int a = 0; a <= most; ++a)
        for (int b = 0; b <= a; ++b)
            for (int c = 0; c <= a; ++c)
                if (const Quarters counts{a, b, c, count - a - b - c};
                    counts[3] >= 0 && is_greatest_image(counts, mirrors))
                    add_root(counts);
    std::ranges::stable_sort(roots, {}, &Root::weight);
    return roots;
}

} // namespace

Roots roots_of(const Region& region, std::vector<Group> groups, double tolerance) {
    if (std::ranges::any_of(groups, [](const Group& group) { return group.domain.is_empty(); }))
        return {};
    if (outline_of(region) == Outline::rectangle) {
        const std::vector<HalfPlane> sides = rectangle_mirrors(region.bounds());
        if (const std::vector<Group> quarters = quarters_of(groups.front(), sides);
            pays_to_quarter(groups.front(), quarters.front()))
            return {{sides, kind_to_mirror(groups, placed_kind_appeal)},
                    quartered(groups, quarters, sides.size())};
    }
    Symmetry symmetry = region.symmetry();
    if (!is_convex(framed_hull(region))) // one that is not framed may have a wall in the way out
        symmetry.pivot.reset();
    // A circle that is fixed on the mirror is not moved by it.
    const double first_appeal = symmetry.pivot && groups.front().count == 1 ? 0 : 1;
    const int kind = kind_to_mirror(groups, first_appeal);
    if (symmetry.pivot)
        fix_rotation(groups, region, *symmetry.pivot, tolerance);
    return {{std::move(symmetry.mirrors), kind}, {{std::move(groups)}}};
}

} // namespace rcpp
