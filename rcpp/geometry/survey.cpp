#include "rcpp/geometry/survey.hpp"

#include "rcpp/geometry/contacts.hpp"
#include "rcpp/geometry/convex.hpp"
#include "rcpp/geometry/obstacle_cut.hpp"

#include <array>
#include <deque>
#include <functional>
#include <limits>

namespace rcpp {
namespace {

constexpr struct {
    double finest_cell = 1.0 / 100; ///< For the area, as a share of the longer side.
    double area_rounding = 1e-9;
    int most_cells = 6000; ///< For the deepest point.
    double least_gain = 1e-12;
    int most_climbs = 60;
    int most_sinkings = 200;
    int cuts_per_climb = 24;
    int disc_grid = 28;
    std::size_t most_discs = 16;
    double least_disc = 4e-3;
    int corner_grid = 6;
    int newton_steps = 8;
} surveying;

using Cell = std::vector<Point>;
using Depth = std::function<Wall(Point)>;

Point mean_of(const Cell& cell) {
    Point sum;
    for (const Point vertex : cell)
        sum = sum + (vertex - cell.front());
    return cell.front() + (1 / static_cast<double>(cell.size())) * sum;
}

/// Cuts off places where no centre of this radius can be. Returns whether any wall reaches into the cell.
bool trim(Cell& cell, const Region& region, double radius) {
    bool is_reached = false;
    for (int index = 0; index < region.wall_count() && !cell.empty(); ++index) {
        const Box box = box_of(cell);
        const Wall wall = region.wall(index, box.centre());
        if (wall.distance >= radius + length(box.high - box.low) / 2)
            continue;
        is_reached = true;
        if (region.wall_kind(index) == WallKind::tangent)
            clip(cell, {wall.inward, dot(wall.inward, box.centre()) + radius - wall.distance});
        else
            cut_by_obstacle(cell, region, index, radius, 0);
    }
    return is_reached;
}

void add_halves(const Cell& cell, std::deque<Cell>& cells) {
    const Box box = box_of(cell);
    const Point axis = box.width() >= box.height() ? Point{1, 0} : Point{0, 1};
    for (const Point normal : {axis, -1 * axis})
        clip(cells.emplace_back(cell), {normal, dot(normal, box.centre())});
}

/// To a local maximum. Within a small box the walls are nearly straight, so their tangents show where it is.
Point climbed(const Depth& depth, Point best, double reach, double least_reach) {
    double height = depth(best).distance;
    for (int climbs = 0; climbs < surveying.most_climbs && reach > least_reach; ++climbs) {
        const Point start = best;
        Cell candidates = corners_of({start - Point{reach, reach}, start + Point{reach, reach}});
        for (int cuts = 0; cuts < surveying.cuts_per_climb && candidates.size() > 2; ++cuts) {
            const Point point = centroid_of(candidates);
            const Wall wall = depth(point);
            if (wall.distance > height) {
                height = wall.distance;
                best = point;
            }
            clip(candidates, {wall.inward, dot(wall.inward, point) + height - wall.distance});
        }
        reach /= length(best - start) > reach / 2 ? 1 : 6;
    }
    return best;
}

/// The middles of so many by so many cells of the box.
std::vector<Point> grid_over(const Box& box, int cells) {
    std::vector<Point> points;
    for (int row = 0; row < cells; ++row)
        for (int column = 0; column < cells; ++column)
            points.push_back(box.low +
                             (1.0 / cells) * Point{(column + 0.5) * box.width(), (row + 0.5) * box.height()});
    return points;
}

/// How far a point lies inside what is blocked, with the direction in which that grows.
Wall depth_in_blocks(const Region& region, const Region& hull, Point point) {
    Wall deepest{-std::numeric_limits<double>::infinity(), {1, 0}};
    for (int index = 0; index < region.wall_count(); ++index)
        if (region.wall_kind(index) != WallKind::tangent)
            if (const Wall wall = region.wall(index, point); - wall.distance > deepest.distance)
                deepest = {-wall.distance, -1 * wall.inward};
    const Wall outer = hull.nearest_wall(point);
    return outer.distance < deepest.distance ? outer : deepest;
}

/// Newton's method on the two walls that are nearest to the start.
std::optional<Point> into_corner(const Region& region, Point centre, double radius, double tolerance) {
    std::array<std::pair<double, int>, 2> nearest;
    nearest.fill({std::numeric_limits<double>::infinity(), 0});
    for (int index = 0; index < region.wall_count(); ++index) {
        nearest[1] = std::min(nearest[1], {region.wall(index, centre).distance, index});
        std::ranges::sort(nearest);
    }
    for (int step = 0; step < surveying.newton_steps; ++step) {
        const Wall a = region.wall(nearest[0].second, centre);
        const Wall b = region.wall(nearest[1].second, centre);
        if (std::max(std::abs(a.distance - radius), std::abs(b.distance - radius)) <= tolerance)
            return centre;
        const double determinant = cross(a.inward, b.inward);
        if (std::abs(determinant) < 1e-3)
            break;
        centre = centre + (1 / determinant) *
                              turned((radius - b.distance) * a.inward - (radius - a.distance) * b.inward);
    }
    return std::nullopt;
}

} // namespace

double surveyed_area(const Region& region) {
    const double finest = surveying.finest_cell * region.bounds().longer_side();
    double area = 0;
    for (std::deque<Cell> cells{corners_of(region.bounds())}; !cells.empty(); cells.pop_front()) {
        Cell& cell = cells.front();
        const bool is_reached = trim(cell, region, 0);
        const double own = cell.size() < 3 ? 0 : std::abs(measure_of(cell).area);
        if (own > 0 && is_reached && box_of(cell).longer_side() > finest)
            add_halves(cell, cells);
        else
            area += own;
    }
    return std::min(area * (1 + surveying.area_rounding), region.centre_measure(0).area);
}

Point surveyed_deepest_point(const Region& region) {
    const Depth depth = [&](Point point) { return region.nearest_wall(point); };
    const double gain = surveying.least_gain * region.bounds().longer_side();
    Point deepest = region.bounds().centre();
    double height = depth(deepest).distance;
    std::deque<Cell> cells{corners_of(region.bounds())};
    for (int seen = 0; !cells.empty() && seen < surveying.most_cells; ++seen, cells.pop_front()) {
        Cell& cell = cells.front();
        trim(cell, region, std::max(height, 0.0) + gain);
        if (cell.empty())
            continue;
        const double extent = box_of(cell).longer_side();
        if (const Point middle = mean_of(cell); depth(middle).distance > height + gain / 2) {
            deepest = climbed(depth, middle, extent, gain / 100);
            height = depth(deepest).distance;
        }
        if (extent > gain)
            add_halves(cell, cells);
    }
    return deepest;
}

bool is_surely_too_large(const Region& region, double radius) {
    std::deque<Cell> cells{corners_of(region.bounds())};
    for (int seen = 0; !cells.empty() && seen < 4 * surveying.most_cells; ++seen, cells.pop_front()) {
        trim(cells.front(), region, radius);
        if (!cells.front().empty())
            add_halves(cells.front(), cells);
    }
    return cells.empty();
}

/// If a disc's centre lies d beyond a wall and a circle's centre r before it, they are d + r apart at least.
std::vector<Circle> discs_in_blocks(const Region& region, const Region& hull) {
    const double side = hull.bounds().longer_side();
    std::vector<Circle> discs;
    const Depth room = [&](Point point) {
        Wall nearest = depth_in_blocks(region, hull, point);
        for (const auto& [centre, radius] : discs)
            if (const double away = length(point - centre); away - radius < nearest.distance)
                nearest = {away - radius, away > 0 ? (1 / away) * (point - centre) : Point{1, 0}};
        return nearest;
    };
    std::vector<std::pair<double, Point>> starts;
    for (const Point point : grid_over(hull.bounds(), surveying.disc_grid))
        if (const double own = room(point).distance; own > -side / surveying.disc_grid)
            starts.emplace_back(own, point);
    while (!starts.empty() && discs.size() < surveying.most_discs) {
        const Point start = std::ranges::max(starts, {}, &std::pair<double, Point>::first).second;
        const Point centre = climbed(room, start, side / surveying.disc_grid, hull.tolerance());
        const double radius = room(centre).distance - hull.tolerance();
        if (radius < surveying.least_disc * side)
            break;
        discs.push_back({centre, radius});
        for (auto& [own, point] : starts)
            own = std::min(own, length(point - centre) - radius);
    }
    return discs;
}

/// A step down and off the walls follows a curved channel, and the cuts of `climbed` find the bottom of a
/// narrow wedge. Only centres that fit are ever taken, so it cannot leave a tight pocket.
Point sunk(const Region& region, Point centre, double radius, double tolerance) {
    const double side = region.bounds().longer_side();
    const double least = radius - tolerance;
    double reach = side / 8;
    for (int steps = 0; steps < surveying.most_sinkings && reach > surveying.least_gain * side; ++steps) {
        const Point start = centre;
        const Point pushed = pushed_inside(region, start - Point{0, reach}, radius);
        if (pushed.y < centre.y && region.nearest_wall(pushed).distance >= least)
            centre = pushed;
        Cell candidates = corners_of({centre - Point{reach, reach}, centre + Point{reach, 0}});
        for (int cuts = 0; cuts < surveying.cuts_per_climb && candidates.size() > 2; ++cuts) {
            const Point point = centroid_of(candidates);
            if (const Wall wall = region.nearest_wall(point); wall.distance < least) {
                clip(candidates, {wall.inward, dot(wall.inward, point) + radius - wall.distance});
            } else {
                centre = point;
                clip(candidates, {{0, -1}, -point.y});
            }
        }
        reach *= length(centre - start) > reach / 4 ? 1 : 0.25;
    }
    return centre;
}

std::vector<Point> corner_places(const Region& region, double radius, double tolerance) {
    std::vector<Point> starts = region.centre_domain(radius - tolerance);
    if (starts.empty())
        return {};
    std::ranges::copy(grid_over(box_of(starts), surveying.corner_grid), std::back_inserter(starts));
    std::vector<Point> places;
    const auto add = [&](Point place) {
        const auto is_same = [&](Point other) {
            return squared_length(other - place) < squared(radius / 1000);
        };
        if (std::ranges::none_of(places, is_same) &&
            region.nearest_wall(place).distance >= radius - tolerance)
            places.push_back(place);
    };
    for (const Point start : starts)
        if (const std::optional<Point> corner = into_corner(region, start, radius, tolerance))
            add(*corner);
    for (const Point start : places.empty() ? std::span(starts) : std::span<Point>()) {
        const Wall wall = region.nearest_wall(start);
        add(start + (radius - wall.distance) * wall.inward);
    }
    return places;
}

} // namespace rcpp
