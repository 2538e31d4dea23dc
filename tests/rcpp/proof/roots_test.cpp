#include "rcpp/proof/roots.hpp"

#include "property.hpp"
#include "rcpp/geometry/rectangle.hpp"
#include "rcpp/support/random.hpp"

namespace rcpp {
namespace {

using Centres = std::vector<std::vector<Point>>; ///< By kind.

/// Bits 0 and 1 of the symmetry flip the axes, and bit 2 swaps them.
Centres image_of(Centres centres, unsigned symmetry, Point far) {
    for (std::vector<Point>& kind : centres) {
        for (Point& centre : kind) {
            centre = {(symmetry & 1U) != 0 ? far.x - centre.x : centre.x,
                      (symmetry & 2U) != 0 ? far.y - centre.y : centre.y};
            if ((symmetry & 4U) != 0)
                std::swap(centre.x, centre.y);
        }
    }
    return centres;
}

bool admits(const Roots& roots, const Root& root, const Centres& centres) {
    for (const Group& group : root.groups) {
        const Box& box = group.domain.box();
        const auto is_inside = [&](Point centre) {
            return box.low.x <= centre.x && centre.x <= box.high.x && box.low.y <= centre.y &&
                   centre.y <= box.high.y;
        };
        if (std::ranges::count_if(centres[static_cast<std::size_t>(group.kind)], is_inside) != group.count)
            return false;
    }
    for (std::size_t index = 0; index < roots.mirrors.sides.size(); ++index) {
        double height = 0;
        for (const Point centre : centres[static_cast<std::size_t>(roots.mirrors.kind)])
            height += dot(roots.mirrors.sides[index].normal, centre) - roots.mirrors.sides[index].offset;
        if (((root.mirrors >> index) & 1U) != 0 && height < 0)
            return false;
    }
    return true;
}

std::vector<Group> groups_in(const Region& region, std::span<const int> counts, double radius) {
    std::vector<Group> groups;
    for (const int count : counts)
        groups.push_back(
            {Domain(region.centre_domain(radius)), radius, count, static_cast<int>(groups.size())});
    return groups;
}

RC_GTEST_PROP(Roots, AdmitAnImageOfEveryPlacementInARectangle, ()) {
    Random random(draw_seed());
    const Point far{1, random.chance(0.6) ? 1 : random.uniform(0.5, 2)};
    const Rectangle region(far.x, far.y);
    const std::array counts{draw(1, 9), draw(1, 4)};
    const Roots roots = roots_of(region, groups_in(region, counts, 0.01), 1e-9);
    for (int trial = 0; trial < 30; ++trial) {
        Centres centres(counts.size());
        for (std::size_t kind = 0; kind < counts.size(); ++kind)
            for (int circle = 0; circle < counts[kind]; ++circle)
                centres[kind].push_back(
                    {random.uniform(0.01, far.x - 0.01), random.uniform(0.01, far.y - 0.01)});
        bool is_admitted = false;
        for (unsigned symmetry = 0; symmetry < (far.x == far.y ? 8U : 4U); ++symmetry)
            for (const Root& root : roots.nodes)
                is_admitted = is_admitted || admits(roots, root, image_of(centres, symmetry, far));
        RC_ASSERT(is_admitted);
    }
}

// The numbers of orbits, by Burnside's lemma.
TEST(Roots, HaveOneDivisionAmongTheQuartersForEachOrbit) {
    const auto roots_for = [](const Rectangle& region, int count) {
        return roots_of(region, groups_in(region, std::array{count}, 0.01), 1e-9).nodes.size();
    };
    EXPECT_EQ(roots_for(Rectangle(1, 1), 2), 3U);
    EXPECT_EQ(roots_for(Rectangle(1, 1), 4), 8U);
    EXPECT_EQ(roots_for(Rectangle(1, 2), 2), 4U);
    EXPECT_EQ(roots_for(Rectangle(1, 2), 4), 11U);
}

TEST(Roots, LeaveTheRectangleWholeIfQuartersWouldTakeManyMoreCells) {
    const Rectangle square(10, 10); // 25 cells for this radius, but 9 in each quarter
    EXPECT_EQ(roots_of(square, groups_in(square, std::array{20}, 1.14), 1e-9).nodes.size(), 1U);
}

} // namespace
} // namespace rcpp
