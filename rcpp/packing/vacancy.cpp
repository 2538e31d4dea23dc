#include "rcpp/packing/vacancy.hpp"

#include "rcpp/packing/overlap.hpp"

#include <algorithm>

namespace rcpp {
namespace {

constexpr std::size_t samples_per_circle = 2;
constexpr std::size_t least_samples = 16;
constexpr std::size_t most_samples = 600;
constexpr double overshoot = 0.3; ///< In radii. Samples beyond a wall are moved onto it.
constexpr double work_per_sample = 1.5e-5;
constexpr double work_per_sample_and_circle = 2e-7;

Point point_around(const Box& centre_box, double radius, Random& random) {
    const double margin = overshoot * radius;
    return {random.uniform(centre_box.low.x - margin, centre_box.high.x + margin),
            random.uniform(centre_box.low.y - margin, centre_box.high.y + margin)};
}

Point nearest_in(const Box& box, Point point) {
    return {std::min(std::max(point.x, box.low.x), box.high.x),
            std::min(std::max(point.y, box.low.y), box.high.y)};
}

} // namespace

Point random_centre(const Site& site, const Box& centre_box, double radius, Random& random) {
    Point centre = point_around(centre_box, radius, random);
    for (int index = 0; index < site.region.wall_count(); ++index) {
        // A little random depth keeps circles that land in the same corner from coinciding.
        if (const Wall wall = site.region.wall(index, centre); wall.distance < radius)
            centre = centre + (radius * random.uniform(1, 1.01) - wall.distance) * wall.inward;
    }
    return centre;
}

Point find_vacancy(const Site& site, std::span<const Circle> circles, double radius, Random& random,
                   Budget& budget) {
    const PlainWalls walls(site.region);
    const Box box = site.centre_box(radius);
    std::vector<Circle> samples(
        padded(std::clamp(samples_per_circle * circles.size(), least_samples, most_samples)));
    for (Circle& sample : samples)
        sample = {walls.outline == Outline::rectangle && walls.are_all()
                      ? nearest_in(box, point_around(box, radius, random))
                      : random_centre(site, box, radius, random),
                  radius};
    std::vector<float> energies =
        probe_overlaps(CircleArrays<float>(samples), CircleArrays<float>(circles), walls);
    // A sample that was moved onto one wall may have come into a block.
    for (int wall = walls.count; wall < walls.count + walls.others; ++wall)
        for (std::size_t index = 0;
             index < samples.size() && site.region.wall_kind(wall) != WallKind::tangent; ++index)
            energies[index] += static_cast<float>(
                wall_stiffness *
                squared(std::max(radius - site.region.wall(wall, samples[index].centre).distance, 0.0)));
    budget.spend(static_cast<double>(samples.size()) *
                 (work_per_sample + work_per_sample_and_circle * static_cast<double>(circles.size())));
    return samples[static_cast<std::size_t>(std::ranges::min_element(energies) - energies.begin())].centre;
}

} // namespace rcpp
