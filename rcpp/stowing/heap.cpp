#include "rcpp/stowing/heap.hpp"

#include "rcpp/geometry/contacts.hpp"
#include "rcpp/geometry/hull.hpp"
#include "rcpp/geometry/outline.hpp"
#include "rcpp/geometry/survey.hpp"

namespace rcpp {
namespace {

constexpr double work_per_query = 6e-5;
constexpr double work_per_body_seen = 1.2e-5;

/// Among them are those where a circle rests on the walls alone.
std::vector<Point> low_places_in(const Bed& bed, double radius) {
    const Region& region = bed.region;
    if (region.centre_domain(radius - bed.slack).empty())
        return {};
    if (outline_of(region) == Outline::disc)
        return {{0, std::min(radius + region.bounds().low.y, 0.0)}};
    if (outline_of(region) != Outline::other) {
        std::vector<Point> corners = region.centre_domain(radius - bed.slack);
        for (Point& corner : corners)
            corner = pushed_inside(region, corner, radius);
        return corners;
    }
    std::vector<Point> places =
        is_convex(region) ? std::vector<Point>() : corner_places(region, radius, bed.slack / 2);
    const auto is_on_the_floor = [&](Point place) {
        return place.y <= region.bounds().low.y + radius + bed.slack;
    };
    if (std::ranges::none_of(places, is_on_the_floor))
        places.push_back(sunk(region, region.deepest_point(), radius, bed.slack / 2));
    return places;
}

Hold hold_of_walls(const Region& region, const Circle& circle) {
    Hold hold;
    hold.add_walls(region, circle, Hold::touch(circle.radius) / Hold::strict);
    return hold;
}

double mean_radius(std::span<const PipeString> strings, const Yard& yard) {
    double sum = 0;
    for (const PipeString& string : strings)
        sum += yard.type(string.type).outer_radius;
    return strings.empty() ? 0 : sum / static_cast<double>(strings.size());
}

} // namespace

Heap::Heap(const Bed& bed, double radius, std::size_t expected, Budget& budget)
    : bed_(bed), budget_(budget), cells_(bed.region.bounds(), 2 * radius, expected) {}

Heap::Heap(const Bed& bed, std::span<const PipeString> strings, const Yard& yard, Budget& budget,
           std::size_t more)
    : Heap(bed, more > strings.size() ? 0 : mean_radius(strings, yard), strings.size() + more, budget) {
    for (const PipeString& string : strings)
        add(string.centre, yard.profile_of(string));
}

std::size_t Heap::add(Point centre, const Profile& profile) {
    budget_.spend(work_per_query);
    cells_.add({centre, profile.radius});
    bodies_.push_back({centre, profile});
    top_ = std::max(top_, centre.y);
    return bodies_.size() - 1;
}

std::span<const std::size_t> Heap::near(Point point, double reach) {
    found_.clear();
    reach += bed_.clearance;
    double seen = 0;
    cells_.for_each_near(box_around(point, reach), [&](std::size_t index) {
        const Body& body = bodies_[index];
        if (body.is_present && squared_length(body.centre - point) <= squared(body.profile.radius + reach))
            found_.push_back(index);
        ++seen;
        return true;
    });
    budget_.spend(work_per_query + seen * work_per_body_seen);
    return found_;
}

std::span<const std::size_t> Heap::touching(std::size_t body) {
    const double radius = bodies_[body].profile.radius;
    (void)near(bodies_[body].centre, radius + Hold::touch(radius) / Hold::strict);
    std::erase(found_, body);
    return found_;
}

Hold Heap::hold_by_walls(std::size_t body) const {
    return hold_of_walls(bed_.region, {bodies_[body].centre, bodies_[body].profile.radius});
}

void Heap::add_push(Hold& hold, std::size_t support, Point centre, const Profile& profile) const {
    if (const Point away = centre - bodies_[support].centre; bodies_[support].profile.can_carry(profile))
        hold.add((1 / length(away)) * away);
}

void Heap::add_wall_places(const Profile& profile, std::vector<Point>& places) const {
    for (const Point place : low_places_in(bed_, profile.radius))
        if (hold_of_walls(bed_.region, {place, profile.radius}).carries(Hold::strict))
            places.push_back(place);
}

void Heap::add_places_at_wall(std::size_t body, int index, const Profile& profile,
                              std::vector<Point>& places) const {
    const double radius = profile.radius;
    const Circle path{bodies_[body].centre, bodies_[body].profile.radius + radius + bed_.clearance};
    const Wall wall = bed_.region.wall(index, path.centre);
    if (wall.distance > path.radius + radius + bed_.slack)
        return;
    const bool is_round = wall.curvature > 0 && outline_of(bed_.region) == Outline::disc;
    const TwoPoints points =
        is_round ? crossings_of(path, {{}, bed_.region.bounds().high.x - radius}, bed_.slack / 2)
                 : points_ahead(path, wall.inward, radius - wall.distance, bed_.slack / 2);
    for (const Point start : points ? std::span<const Point>(*points) : std::span<const Point>()) {
        const Point place = slid_to_wall(bed_.region, index, path, start, radius, bed_.slack);
        const Wall there = bed_.region.wall(index, place);
        Hold hold;
        hold.add(there.inward);
        add_push(hold, body, place, profile);
        if (hold.carries(Hold::strict) && std::abs(there.distance - radius) <= bed_.slack)
            places.push_back(place);
    }
}

void Heap::add_places_on(std::size_t body, const Profile& profile, std::vector<Point>& places) {
    for (int wall = 0; wall < bed_.region.wall_count(); ++wall)
        add_places_at_wall(body, wall, profile, places);
    const auto path_of = [&](std::size_t index) {
        return Circle{bodies_[index].centre, bodies_[index].profile.radius + profile.radius + bed_.clearance};
    };
    const Circle path = path_of(body);
    for (const std::size_t other : near(path.centre, path.radius + profile.radius + bed_.slack)) {
        const TwoPoints points =
            other < body ? crossings_of(path, path_of(other), bed_.slack / 2) : std::nullopt;
        if (!points)
            continue;
        const Point place = std::ranges::max(*points, {}, &Point::y);
        Hold hold;
        add_push(hold, body, place, profile);
        add_push(hold, other, place, profile);
        if (hold.carries(Hold::strict))
            places.push_back(place);
    }
}

bool Heap::is_free(Point centre, double radius) {
    budget_.spend(work_per_query);
    const double reach = radius + bed_.clearance - bed_.slack;
    return cells_.for_each_near(box_around(centre, reach), [&](std::size_t index) {
        const Body& body = bodies_[index];
        return !body.is_present ||
               squared_length(body.centre - centre) >= squared(body.profile.radius + reach);
    }) && bed_.region.nearest_wall(centre).distance >= radius - bed_.slack;
}

Point Heap::landing(Point centre, double radius) {
    const double reach = radius + bed_.clearance;
    double highest = bed_.region.bounds().low.y + radius;
    // In ever longer steps, since most circles fall a short way.
    for (double top = centre.y, step = 2 * reach; top + reach > highest; top -= step, step *= 2) {
        budget_.spend(work_per_query);
        cells_.for_each_near(
            {{centre.x - reach, top - step}, {centre.x + reach, top}}, [&](std::size_t index) {
                const Body& body = bodies_[index];
                const double rise = squared(body.profile.radius + reach) - squared(body.centre.x - centre.x);
                if (body.is_present && body.centre.y < centre.y && rise > 0)
                    highest = std::max(highest, body.centre.y + std::sqrt(rise));
                return true;
            });
    }
    return {centre.x, std::min(highest, centre.y)};
}

bool Heap::is_open(Point centre, double radius) {
    budget_.spend(work_per_query);
    return cells_.for_each_near(
        {{centre.x - radius, centre.y}, {centre.x + radius, std::max(top_, centre.y)}},
        [&](std::size_t index) {
            const Body& body = bodies_[index];
            return !body.is_present || body.centre.y <= centre.y ||
                   std::abs(body.centre.x - centre.x) >= std::max(body.profile.radius, radius);
        });
}

} // namespace rcpp
