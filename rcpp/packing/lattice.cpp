#include "rcpp/packing/lattice.hpp"

#include "rcpp/geometry/hull.hpp"
#include "rcpp/geometry/outline.hpp"

#include <algorithm>
#include <utility>

namespace rcpp {
namespace {

constexpr std::size_t most_corners = 8;

/// In radii. A polygon that was meant to be a rectangle may miss the corners of its box by a little.
constexpr double crookedness = 1e-4;

constexpr double work_per_lattice = 2.5e-4;
constexpr double work_per_circle = 3.8e-5;
constexpr double work_per_missed_wall = 2e-5;
constexpr double most_wasted_work = 2; ///< On misses, and as much again for each hundred circles.

/// Rows of points. Every other row is shifted by half the spacing, except that the first rows may be
/// stacked straight.
struct Rows {
    Point origin; ///< Along and across the rows, from the box's lower corner. Not positive.
    double spacing = 0;
    int stacked = 0;
};

class LatticeBuilder {
public:
    /// `box` has the centres.
    LatticeBuilder(const Site& site, double radius, const Box& box, bool upright)
        : site_(site), radius_(radius), upright_(upright), box_(box),
          along_(upright ? box_.height() : box_.width()), across_(upright ? box_.width() : box_.height()),
          work_per_miss_(is_convex(site.region) ? 0 : work_per_missed_wall * site.region.wall_count()) {}

    [[nodiscard]] std::vector<Rows> choices() const {
        const double diameter = 2 * radius_;
        const double pitch = pitch_at(diameter);
        std::vector<Rows> choices{{{}, diameter}};
        // Mixed rows: give up some rows, and stack as many straight as the height then allows.
        for (const int fewer : {0, 1}) {
            const double spare = std::fmod(across_, pitch) + fewer * pitch;
            choices.push_back({{}, diameter, static_cast<int>(spare / (diameter - pitch))});
        }
        // Compressed rows: wider gaps within a row let the rows sink into each other.
        const double most_gaps = std::floor(2 * along_ / diameter) / 2;
        for (const double fewer : {0.0, 0.5, 1.0, 1.5, 2.0})
            if (most_gaps > fewer)
                choices.push_back({{}, along_ / (most_gaps - fewer)});
        // About the middle: on a point, between two points, and between three.
        for (const Point shift : {Point{0, 0}, Point{radius_, 0}, Point{radius_, pitch / 3}})
            choices.push_back(through(Point{along_ / 2, across_ / 2} + shift));
        // The box's corner may lie outside other shapes, so the rows also begin at their own corners.
        if (!is_rectangle_or_disc(site_.region)) {
            const std::vector<Point> corners = site_.region.centre_domain(radius_ - site_.tolerance / 4);
            for (std::size_t index = 0; index < corners.size(); index += 1 + corners.size() / most_corners) {
                const Point corner = corners[index] - box_.low;
                choices.push_back(through(upright_ ? Point{corner.y, corner.x} : corner));
            }
        }
        return choices;
    }

    /// It gives up on a shape that fills very little of its box.
    [[nodiscard]] std::vector<Circle> build(const Rows& rows, std::size_t most, Budget& budget) const {
        std::vector<Circle> circles;
        const double pitch = pitch_at(rows.spacing);
        double wasted = 0;
        const auto goes_on = [&] {
            return circles.size() < most &&
                   wasted < most_wasted_work * (1 + static_cast<double>(circles.size()) / 100);
        };
        for (int row = 0; goes_on(); ++row) {
            const int staggered = std::max(row - rows.stacked, 0);
            const double across = rows.origin.y + (row - staggered) * 2 * radius_ + staggered * pitch;
            if (across > across_)
                break;
            for (std::int64_t place = 0; goes_on(); ++place) {
                const double along =
                    rows.origin.x + (static_cast<double>(place) + 0.5 * (staggered % 2)) * rows.spacing;
                if (along > along_ + site_.tolerance / 4)
                    break;
                if (along < 0 || across < 0)
                    continue;
                const Point centre = box_.low + (upright_ ? Point{across, along} : Point{along, across});
                const double distance = site_.region.nearest_wall(centre).distance;
                if (distance >= radius_ - site_.tolerance * 3 / 4) {
                    circles.push_back({centre, radius_});
                } else if (work_per_miss_ > 0) { // the distance rises no faster than the place moves
                    place += static_cast<std::int64_t>(std::max(radius_ - distance - site_.tolerance, 0.0) /
                                                       rows.spacing);
                    wasted += work_per_miss_;
                }
            }
        }
        budget.spend(work_per_lattice + work_per_circle * static_cast<double>(circles.size()) + wasted);
        return circles;
    }

private:
    /// Hexagonal rows through a point, which is measured along and across them.
    [[nodiscard]] Rows through(Point point) const {
        const double diameter = 2 * radius_;
        const double period = 2 * pitch_at(diameter);
        return {{std::fmod(point.x, diameter) - diameter, std::fmod(point.y, period) - period}, diameter};
    }

    /// The distance between staggered rows. It is at least a radius, or every second row would overlap.
    [[nodiscard]] double pitch_at(double spacing) const {
        return std::sqrt(std::max(squared(2 * radius_) - squared(spacing / 2), squared(radius_)));
    }

    const Site& site_;
    double radius_;
    bool upright_;
    Box box_;
    double along_;
    double across_;
    double work_per_miss_; ///< A convex shape has few misses, and they are not counted.
};

} // namespace

std::vector<Circle> best_lattice(const Site& site, double radius, std::size_t most, Budget& budget) {
    std::vector<Circle> best;
    if (!site.has_room_for(radius + site.tolerance * 3 / 4))
        return best;
    const Box box = site.region.centre_box(radius - site.tolerance / 4);
    const Point inset{crookedness * radius, crookedness * radius};
    std::vector<LatticeBuilder> builders;
    for (const bool upright : {false, true}) {
        builders.emplace_back(site, radius, box, upright);
        if (outline_of(site.region) == Outline::polygon && std::min(box.width(), box.height()) > 2 * inset.x)
            builders.emplace_back(site, radius, Box{box.low + inset, box.high - inset}, upright);
    }
    for (const LatticeBuilder& builder : builders) {
        for (const Rows& rows : builder.choices()) {
            if (best.size() >= most || (!best.empty() && budget.exhausted()))
                return best;
            std::vector<Circle> circles = builder.build(rows, most, budget);
            if (circles.size() > best.size())
                best = std::move(circles);
        }
    }
    if (best.empty())
        best.push_back({site.region.deepest_point(), radius});
    if (best.size() == 1 && !site.accepts(best))
        best.clear();
    return best;
}

std::vector<Circle> narrowest_lattice(const Site& site, double radius, std::size_t count, bool upwards,
                                      double front, Budget& budget) {
    std::vector<Circle> best;
    if (!site.has_room_for(radius + site.tolerance * 3 / 4))
        return best;
    Box box = site.region.centre_box(radius - site.tolerance / 4);
    double& near_side = upwards ? box.low.y : box.low.x;
    near_side = std::max(near_side, front + radius);
    if (box.width() < 0 || box.height() < 0)
        return best;

    // Only rows that lie across the band end where the circles do.
    const LatticeBuilder builder(site, radius, box, !upwards);
    const auto end_of = [&](const std::vector<Circle>& circles) {
        return upwards ? circles.back().centre.y : circles.back().centre.x;
    };
    for (const Rows& rows : builder.choices()) {
        if (!best.empty() && budget.exhausted())
            break;
        std::vector<Circle> circles = builder.build(rows, count, budget);
        if (circles.size() > best.size() ||
            (circles.size() == count && count > 0 && end_of(circles) < end_of(best)))
            best = std::move(circles);
    }
    return best;
}

} // namespace rcpp
