#include "rcpp/packing/bands.hpp"

#include "rcpp/packing/greedy.hpp"
#include "rcpp/packing/lattice.hpp"
#include "rcpp/packing/search.hpp"

#include <algorithm>

namespace rcpp {
namespace {

/// With fewer circles than this, the greedy's fit against the front beats a lattice's order.
constexpr int least_band = 12;

constexpr double work_per_indexed_circle = 6e-4;

/// The greedy begins by sorting all circles so far, which it neither counts nor can break off. That matters
/// only with more circles than a search takes, and is then paid in advance, or not begun.
int fill_gaps(const Site& site, std::vector<Circle>& circles, double radius, int most, Budget& budget,
              const GreedyOptions& options) {
    if (most > 0 && circles.size() > most_searched_circles) {
        const double sorting = work_per_indexed_circle * static_cast<double>(circles.size());
        if (budget.left() <= sorting)
            return 0;
        budget.spend(sorting);
    }
    return place_greedily(site, circles, radius, most, budget, options);
}

} // namespace

std::vector<Circle> pack_in_bands(const Site& site, const Pattern& pattern, std::span<const double> radii,
                                  bool upwards, Budget& budget) {
    const Point onward = upwards ? Point{0, 1} : Point{1, 0};
    std::vector<Circle> circles;
    double front = -bap::unlimited;
    std::size_t behind_front = 0;
    for (Size size{0}; size < pattern.sizes() && (circles.empty() || !budget.deadline().passed()); ++size) {
        int left = pattern.count(size);
        if (left == 0 || !site.has_room_for(radii[size]))
            continue;
        for (; behind_front < circles.size(); ++behind_front)
            front = std::max(front, dot(onward, circles[behind_front].centre) + circles[behind_front].radius);
        if (!circles.empty())
            left -= fill_gaps(site, circles, radii[size], left, budget, {-1 * onward, front - radii[size]});
        if (left >= least_band || circles.empty()) {
            const std::vector<Circle> band =
                narrowest_lattice(site, radii[size], static_cast<std::size_t>(left), upwards, front, budget);
            circles.insert(circles.end(), band.begin(), band.end());
            left -= static_cast<int>(band.size());
        }
        fill_gaps(site, circles, radii[size], left, budget, {-1 * onward});
    }
    return circles;
}

} // namespace rcpp
