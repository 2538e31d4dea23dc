#include "rcpp/geometry/packing.hpp"

#include "rcpp/geometry/close_pairs.hpp"

#include <algorithm>

namespace rcpp {

Packing Packing::of(std::vector<Circle> circles, std::span<const double> radii) {
    std::ranges::stable_sort(circles, std::greater{}, &Circle::radius);
    std::vector<int> counts(radii.size());
    Packing packing;
    Size size{0};
    for (const Circle& circle : circles) {
        while (size < radii.size() && radii[size] > circle.radius)
            ++size;
        ++counts.at(size);
        packing.centres.push_back(circle.centre);
    }
    packing.pattern = Pattern(counts);
    return packing;
}

Packing Packing::shrunk_to(const Pattern& below) const {
    return {below, {centres.begin(), centres.begin() + below.circles()}};
}

std::vector<Circle> Packing::circles(std::span<const double> radii) const {
    std::vector<Circle> circles;
    circles.reserve(centres.size());
    for (const double radius : pattern.circle_radii(radii))
        circles.push_back({centres[circles.size()], radius});
    return circles;
}

bool is_packing(const Region& region, std::span<const Circle> circles, double tolerance) {
    const auto is_inside = [&](const Circle& circle) {
        return std::isfinite(circle.centre.x + circle.centre.y) &&
               region.nearest_wall(circle.centre).distance >= circle.radius - tolerance;
    };
    return std::ranges::all_of(circles, is_inside) &&
           for_each_close_pair(circles, 0, [&](std::size_t a, std::size_t b) {
               return length(circles[a].centre - circles[b].centre) >=
                      circles[a].radius + circles[b].radius - tolerance;
           });
}

} // namespace rcpp
