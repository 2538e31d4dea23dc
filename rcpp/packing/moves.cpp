#include "rcpp/packing/moves.hpp"

#include "rcpp/packing/overlap.hpp"
#include "rcpp/packing/vacancy.hpp"

#include <algorithm>

namespace rcpp {
namespace {

constexpr struct {
    int partner_draws = 12;
    int partners = 2; ///< Of so many circles of another size, the closest in size disturbs the others least.
    int large_draws = 3;
    int place_draws = 5;
    double least_way = 0.5;      ///< In radii of the large circle, as is the next.
    double least_distance = 0.3; ///< From the rim of a circle that is as large.
    double cluster_reach = 0.2;  ///< In its own radii, by which a small circle may lie outside the large one.
    int stress_draws = 3;
    double cluster_chance = 0.2; ///< This and the next two are of the moves that are left.
    double swap_chance = 0.6;
    double vacancy_chance = 0.85;
    double least_shake = 0.2;
    double most_shake = 0.9;
} tuning;

Circle& draw_large(std::span<Circle> circles, Random& random) {
    Circle* large = &circles[random.below(circles.size())];
    for (int draw = 1; draw < tuning.large_draws; ++draw)
        if (Circle& other = circles[random.below(circles.size())]; other.radius > large->radius)
            large = &other;
    return *large;
}

} // namespace

bool swap_unequal(std::span<Circle> circles, Random& random) {
    Circle& first = circles[random.below(circles.size())];
    const auto difference = [&](const Circle& circle) { return std::abs(circle.radius - first.radius); };
    Circle* second = nullptr;
    for (int draw = 0, seen = 0; draw < tuning.partner_draws && seen < tuning.partners; ++draw) {
        Circle& other = circles[random.below(circles.size())];
        if (other.radius == first.radius)
            continue;
        ++seen;
        if (second == nullptr || difference(other) < difference(*second))
            second = &other;
    }
    if (second != nullptr)
        std::swap(first.centre, second->centre);
    return second != nullptr;
}

/// A half turn about the middle of the two places swaps them, and keeps the cluster's own arrangement.
bool swap_with_cluster(const Site& site, std::span<Circle> circles, Random& random) {
    Circle& large = draw_large(circles, random);
    const auto [from, radius] = large;
    const Box box = site.centre_box(radius);
    for (int draw = 0; draw < tuning.place_draws; ++draw) {
        const Point to = random_centre(site, box, radius, random);
        const auto is_in_the_way = [&](const Circle& other) {
            return &other != &large && other.radius >= large.radius &&
                   squared_length(other.centre - to) <
                       squared(other.radius + tuning.least_distance * large.radius);
        };
        if (squared_length(to - from) < squared(tuning.least_way * radius) ||
            std::ranges::any_of(circles, is_in_the_way))
            continue;
        for (Circle& other : circles)
            if (squared_length(other.centre - to) < squared(radius + tuning.cluster_reach * other.radius))
                other.centre = from + to - other.centre;
        large.centre = to;
        return true;
    }
    return false;
}

void move_to_vacancy(const Site& site, std::span<Circle> circles, Random& random, Budget& budget) {
    std::vector<Circle> drawn(tuning.stress_draws);
    std::vector<std::size_t> indices;
    for (Circle& each : drawn)
        each = circles[indices.emplace_back(random.below(circles.size()))];
    std::vector<float> stresses =
        probe_overlaps(CircleArrays<float>(drawn), CircleArrays<float>(circles), PlainWalls(site.region));
    // That includes a circle's overlap with itself, which is its squared radius.
    for (std::size_t draw = 0; draw < drawn.size(); ++draw)
        stresses[draw] /= static_cast<float>(squared(drawn[draw].radius));
    Circle& moved =
        circles[indices[static_cast<std::size_t>(std::ranges::max_element(stresses) - stresses.begin())]];
    moved.centre = find_vacancy(site, circles, moved.radius, random, budget);
}

void shake(std::span<Circle> circles, double strength, Random& random) {
    for (Circle& circle : circles)
        circle.centre =
            circle.centre + strength * circle.radius * Point{random.uniform(-1, 1), random.uniform(-1, 1)};
}

void move_at_random(const Site& site, std::span<Circle> circles, Random& random, Budget& budget) {
    if (random.chance(tuning.cluster_chance) && swap_with_cluster(site, circles, random))
        return;
    if (random.chance(tuning.swap_chance) && swap_unequal(circles, random))
        return;
    if (random.chance(tuning.vacancy_chance))
        move_to_vacancy(site, circles, random, budget);
    else
        shake(circles, random.uniform(tuning.least_shake, tuning.most_shake), random);
}

} // namespace rcpp
