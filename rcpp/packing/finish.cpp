#include "rcpp/packing/finish.hpp"

#include "rcpp/packing/descent.hpp"
#include "rcpp/packing/verification_nlp.hpp"

#include <algorithm>

namespace rcpp {
namespace {

constexpr int descent_iterations = 300;
constexpr double descent_progress = 1e-3;
constexpr double overlap_worth_an_nlp = 2e-5; ///< In radii of the smallest circle.
constexpr std::size_t most_nlp_circles = 300;

} // namespace

bool finish(const Site& site, std::vector<Circle>& circles, Budget& budget) {
    const DescentOptions options{.target = squared(site.tolerance / 2),
                                 .least_progress = descent_progress,
                                 .most_iterations = descent_iterations};
    const double energy = descend(site.region, circles, options, budget);
    if (site.accepts(circles))
        return true;
    const double smallest = std::ranges::min(circles, {}, &Circle::radius).radius;
    if (energy > squared(overlap_worth_an_nlp * smallest) || circles.size() > most_nlp_circles)
        return false;
    solve_verification_nlp(site.region, circles, budget);
    return site.accepts(circles);
}

} // namespace rcpp
