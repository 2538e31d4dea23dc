#include "rcpp/proof/grid.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace rcpp {
namespace {

constexpr double cell_diagonal = 0.98; ///< In diameters.
constexpr int most_trials = 8;

} // namespace

Grid Grid::over(const Group& group) {
    const Box& box = group.domain.box();
    const double diagonal = 2 * group.radius * cell_diagonal;
    const double length = box.longer_side() / diagonal;
    const double breadth = std::min(box.width(), box.height()) / diagonal;
    // Square cells are best, but for the rounding of their numbers.
    const double least_across = std::floor(breadth) + 1;
    Grid best{std::numeric_limits<double>::infinity()};
    for (int more = 0; more < most_trials && more <= least_across; ++more) {
        const double across = least_across + more;
        const Grid grid{std::floor(length / std::sqrt(1 - squared(breadth / across))) + 1, across};
        if (grid.cells() < best.cells())
            best = grid;
    }
    return best;
}

} // namespace rcpp
