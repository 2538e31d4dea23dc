#include "rcpp/packing/greedy.hpp"

#include "rcpp/geometry/close_pairs.hpp"
#include "rcpp/geometry/contacts.hpp"
#include "rcpp/geometry/hull.hpp"
#include "rcpp/geometry/outline.hpp"
#include "rcpp/geometry/survey.hpp"
#include "rcpp/packing/cells.hpp"

#include <algorithm>
#include <queue>

namespace rcpp {
namespace {

constexpr double lowness_weight = 1e-6; ///< Breaks ties between equally left places.
constexpr double cell_side = 3;         ///< In radii.
constexpr double work_per_candidate = 1.5e-4;
constexpr double work_per_corner_search = 2e-3; ///< Per wall.
constexpr double work_per_test = 5e-5;

class Greedy {
public:
    Greedy(const Site& site, std::vector<Circle>& circles, double radius, int most,
           const GreedyOptions& options, Budget& budget)
        : site_(site), circles_(circles), radius_(radius), options_(options),
          has_uneven_walls_(outline_of(site.region) == Outline::other),
          preference_(options.leftward + lowness_weight * turned(options.leftward)), budget_(budget),
          cells_(site.region.centre_box(0), cell_side * radius,
                 circles.size() + static_cast<std::size_t>(most)) {
        for (const Circle& circle : circles)
            cells_.add(circle);
        for (const Point corner : site.region.centre_domain(radius - site.tolerance))
            propose_corner(corner);
        if (!is_convex(site.region)) {
            budget.spend(work_per_corner_search * site.region.wall_count());
            for (const Point corner : corner_places(site.region, radius, site.tolerance / 4))
                propose(corner);
        }
        if (circles.empty() && candidates_.empty()) // an exact fit, which a rough domain has no corner at
            propose(site.region.deepest_point());
        for (const Circle& circle : circles)
            propose_at_walls(circle);
        for_each_close_pair(circles, 2 * radius, [&](std::size_t a, std::size_t b) {
            propose_crossings(grown(circles[a]), grown(circles[b]));
            return true;
        });
    }

    /// Returns whether there was a place.
    bool place_one() {
        while (!candidates_.empty() && !budget_.exhausted()) {
            const Circle placed{candidates_.top().centre, radius_};
            candidates_.pop();
            if (!is_free(placed.centre))
                continue;
            propose_at_walls(placed);
            cells_.for_each_near(box_around(placed.centre, 3 * radius_ + site_.tolerance),
                                 [&](std::size_t other) {
                                     propose_crossings(grown(placed), grown(circles_[other]));
                                     return true;
                                 });
            circles_.push_back(placed);
            cells_.add(placed);
            return true;
        }
        return false;
    }

private:
    struct Candidate {
        double score;
        Point centre;

        bool operator<(const Candidate& other) const { return score < other.score; }
    };

    /// Where the centre of a new circle that touches this one lies.
    [[nodiscard]] Circle grown(const Circle& circle) const {
        return {circle.centre, circle.radius + radius_};
    }

    [[nodiscard]] bool is_free(Point centre) {
        const double reach = radius_ - site_.tolerance / 2;
        budget_.spend(work_per_test);
        return cells_.for_each_near(box_around(centre, radius_), [&](std::size_t other) {
            return squared_length(circles_[other].centre - centre) >= squared(circles_[other].radius + reach);
        });
    }

    void propose(Point centre) {
        budget_.spend(work_per_candidate);
        if (dot(options_.leftward, centre) >= -options_.limit &&
            site_.region.nearest_wall(centre).distance >= radius_ - site_.tolerance / 2)
            candidates_.push(
                {dot(preference_, centre) + options_.disorder * radius_ * options_.random.uniform(), centre});
    }

    void propose_corner(Point corner) {
        for (int index = 0; index < site_.region.wall_count(); ++index)
            if (const Wall wall = site_.region.wall(index, corner); wall.distance < radius_)
                corner = corner + (radius_ - wall.distance) * wall.inward;
        propose(corner);
    }

    void propose_both(const TwoPoints& points) {
        if (points)
            for (const Point centre : *points)
                propose(centre);
    }

    void propose_crossings(const Circle& a, const Circle& b) {
        if (squared_length(b.centre - a.centre) <= squared(a.radius + b.radius + site_.tolerance))
            propose_both(crossings_of(a, b, site_.tolerance));
    }

    /// From either side of where the wall's tangent would be touched.
    void propose_at_uneven_wall(const Circle& path, int index, const Wall& seen) {
        if (seen.distance > path.radius + radius_ + site_.tolerance)
            return;
        const double ahead = std::clamp(radius_ - seen.distance, -path.radius, path.radius);
        if (const TwoPoints starts = points_ahead(path, seen.inward, ahead, 0))
            for (const Point start : *starts)
                propose(slid_to_wall(site_.region, index, path, start, radius_, site_.tolerance / 4));
    }

    void propose_at_walls(const Circle& circle) {
        for (int index = 0; index < site_.region.wall_count(); ++index) {
            const Wall wall = site_.region.wall(index, circle.centre);
            if (has_uneven_walls_ &&
                (wall.curvature != 0 || site_.region.wall_kind(index) != WallKind::tangent)) {
                propose_at_uneven_wall(grown(circle), index, wall);
            } else if (wall.curvature == 0) {
                propose_both(
                    points_ahead(grown(circle), wall.inward, radius_ - wall.distance, site_.tolerance));
            } else {
                const Point hub = circle.centre + (1 / wall.curvature - wall.distance) * wall.inward;
                propose_crossings(grown(circle), {hub, 1 / wall.curvature - radius_});
            }
        }
    }

    const Site& site_;
    std::vector<Circle>& circles_;
    double radius_;
    GreedyOptions options_;
    bool has_uneven_walls_; ///< Whether some may be neither straight nor round.
    Point preference_;
    Budget& budget_;
    Cells cells_;
    std::priority_queue<Candidate> candidates_;
};

} // namespace

int place_greedily(const Site& site, std::vector<Circle>& circles, double radius, int most, Budget& budget,
                   const GreedyOptions& options) {
    if (most <= 0 || budget.exhausted() || !site.has_room_for(radius))
        return 0;
    Greedy greedy(site, circles, radius, most, options, budget);
    int placed = 0;
    while (placed < most && greedy.place_one())
        ++placed;
    return placed;
}

} // namespace rcpp
