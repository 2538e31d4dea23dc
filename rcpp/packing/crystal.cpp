#include "rcpp/packing/crystal.hpp"

#include "bap/budget.hpp"
#include "rcpp/geometry/convex.hpp"
#include "rcpp/geometry/hull.hpp"

#include <algorithm>
#include <array>
#include <numbers>

namespace rcpp {
namespace {

using std::numbers::sqrt3;

constexpr struct {
    int row_draws = 12;
    double split_chance = 0.4;
    int most_change = 2;
    double fewest_rows = 0.9; ///< As a share of those in a hexagonal lattice.
    double most_rows = 1.12;
    double surplus_fault = 0.25;  ///< Of a point too many, where a missing one has 1.
    std::size_t origin_draws = 7; ///< One for each symmetric origin, and the rest for a random one.
    double tie_noise = 1e-6;
    std::size_t most_spare_points = 2;
} tuning;

/// Staggered rows that reach all four sides of a box. Those after `split` have one point fewer or more, so
/// that two crystals meet along a line of defects.
struct StretchedRows {
    int count = 1;
    int half_gaps = 1; ///< Along a row, from the first point of any row to the last of any.
    int split = 0;
    int change = 0;

    [[nodiscard]] int half_gaps_of(int row) const {
        return std::max(half_gaps + (row < split ? 0 : change), 1);
    }
    [[nodiscard]] int points_of(int row) const { return (half_gaps_of(row) - row % 2) / 2 + 1; }

    [[nodiscard]] int points() const {
        int points = 0;
        for (int row = 0; row < count; ++row)
            points += points_of(row);
        return points;
    }
};

/// Of a few draws, the rows that have the least wrong with them: too many points, too few, or too close.
std::vector<Point> stretched_rows(const Box& box, double radius, std::size_t count, Random& random) {
    const bool upright = random.chance(0.5);
    const double along = upright ? box.height() : box.width();
    const double across = upright ? box.width() : box.height();
    const auto wanted = static_cast<double>(count);
    const bool is_split = random.chance(tuning.split_chance);
    StretchedRows best;
    double least_fault = bap::unlimited;
    for (int draw = 0; draw < tuning.row_draws; ++draw) {
        StretchedRows rows{1 + static_cast<int>(across / (sqrt3 * radius) *
                                                    random.uniform(tuning.fewest_rows, tuning.most_rows) +
                                                random.uniform())};
        rows.half_gaps =
            std::max(static_cast<int>(2 * wanted / rows.count - 1 + random.uniform(-0.5, 1.5)), 1);
        rows.split = static_cast<int>(random.below(static_cast<std::size_t>(rows.count)));
        rows.change =
            is_split ? static_cast<int>(random.below(2 * static_cast<std::size_t>(tuning.most_change) + 1)) -
                           tuning.most_change
                     : 0;
        const double spacing = 2 * along / std::max(rows.half_gaps, rows.half_gaps + rows.change);
        const double closest =
            std::min(spacing, std::hypot(spacing / 2, across / std::max(rows.count - 1, 1)));
        const double surplus = rows.points() - wanted;
        const double fault = (std::max(1 - closest / (2 * radius), 0.0) +
                              std::max(tuning.surplus_fault * surplus, -surplus) / wanted) *
                             random.uniform(0.5, 1);
        if (fault < least_fault) {
            least_fault = fault;
            best = rows;
        }
    }
    std::vector<Point> points;
    for (int row = 0; row < best.count; ++row) {
        for (int place = 0; place < best.points_of(row); ++place) {
            const double u = along * (2 * place + row % 2) / best.half_gaps_of(row);
            const double v = across * row / std::max(best.count - 1, 1);
            points.push_back(box.low + (upright ? Point{v, u} : Point{u, v}));
        }
    }
    return points;
}

/// The points of a hexagonal lattice that lie deepest in the region. Its origin is often one of high
/// symmetry.
std::vector<Point> deepest_points(const Site& site, const Box& box, double radius, std::size_t count,
                                  Random& random) {
    const std::array<Point, 4> origins{
        {{0, 0}, {1, 0}, {1, 1 / sqrt3}, {random.uniform(0, 2), random.uniform(0, sqrt3)}}};
    const Point origin =
        box.centre() + radius * origins[std::min(random.below(tuning.origin_draws), origins.size() - 1)];
    const int half_rows = static_cast<int>(box.height() / (2 * sqrt3 * radius)) + 3;
    const int half_places = static_cast<int>(box.width() / (4 * radius)) + 3;
    std::vector<std::pair<double, Point>> ranked;
    const double noise = random.chance(0.5) ? tuning.tie_noise : random.uniform(0, radius);
    for (int row = -half_rows; row <= half_rows; ++row) {
        for (int place = -half_places; place <= half_places; ++place) {
            const Point point = origin + radius * Point{2.0 * place + (row & 1), sqrt3 * row};
            ranked.emplace_back(site.region.nearest_wall(point).distance + noise * random.uniform(), point);
        }
    }
    std::ranges::sort(ranked, std::greater{}, &std::pair<double, Point>::first);
    std::vector<Point> points;
    for (std::size_t rank = 0;
         rank < std::min(count + random.below(tuning.most_spare_points + 1), ranked.size()); ++rank)
        points.push_back(ranked[rank].second);
    return points;
}

} // namespace

std::vector<Point> random_crystal(const Site& site, double radius, std::size_t count, Random& random) {
    const Box box = site.centre_box(radius);
    const bool fills_box = is_convex(site.region) && std::ranges::all_of(corners_of(box), [&](Point corner) {
                               return site.region.nearest_wall(corner).distance > radius / 2;
                           });
    return fills_box ? stretched_rows(box, radius, count, random)
                     : deepest_points(site, box, radius, count, random);
}

} // namespace rcpp
