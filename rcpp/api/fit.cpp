#include "rcpp/fit.hpp"

#include "rcpp/api/request.hpp"
#include "rcpp/geometry/frame.hpp"
#include "rcpp/oracle/smallest.hpp"

#include <algorithm>
#include <cmath>
#include <map>

namespace rcpp {
namespace {

constexpr double seconds_per_written_circle = 2e-6;
constexpr double seconds_of_grace = 0.1; ///< By which the time limit may be overrun.

CircleSet in_units(std::span<const CircleCount> circles, double unit) {
    std::map<double, int, std::greater<>> by_radius;
    for (const auto& [count, radius] : circles)
        by_radius[radius / unit] += static_cast<int>(count);
    CircleSet set;
    std::vector<int> counts;
    for (const auto& [radius, count] : by_radius) {
        set.radii.push_back(radius);
        counts.push_back(count);
    }
    set.pattern = Pattern(counts);
    return set;
}

FitAnswer decide(const SharedRegion& container, const CircleSet& circles, double unit, const Workers& workers,
                 Random random, Budget& budget) {
    const auto [region, frame] = framed(container, unit);
    Fitting fitting(*region, circles, container->tolerance() / unit, workers, random);
    fitting.limit_constructions(budget);
    FitAnswer answer{fitting.run(budget), container, {}, {}};
    for (const Circle& circle : answer.verdict == Verdict::fits ? fitting.packing() : std::vector<Circle>{})
        answer.circles.push_back({frame.to_user(circle.centre), unit * circle.radius});
    return answer;
}

FitAnswer shrink(const Region& shape, const CircleSet& circles, double unit, const Workers& workers,
                 Random random, Budget& budget) {
    FitAnswer answer = find_smallest(shape, circles, workers, random, budget);
    answer.container = framed(answer.container, 1 / unit).region;
    for (Circle& circle : answer.circles)
        circle = {unit * circle.centre, unit * circle.radius};
    answer.size_lower_bound = std::min(unit * answer.size_lower_bound.value(), answer.size());
    return answer;
}

} // namespace

FitAnswer fit(const FitQuestion& question, const Options& options) {
    require_valid(question, options);
    std::vector<CircleCount> present = question.circles;
    std::erase_if(present, [](const CircleCount& each) { return each.count == 0; });
    // A power of two scales exactly.
    const double unit =
        std::ldexp(1.0, std::ilogb(std::ranges::max(present, {}, &CircleCount::radius).radius));
    const CircleSet circles = in_units(present, unit);
    const double writing =
        std::max(seconds_per_written_circle * circles.pattern.circles() - seconds_of_grace, 0.0);
    Budget budget(options.search.work_limit,
                  bap::Deadline(std::max(options.search.time_limit - writing, options.search.time_limit / 2),
                                options.search.interrupt));
    const Workers workers(threads_of(options));
    const Random random(options.search.seed);
    FitAnswer answer = question.seeks_smallest
                           ? shrink(*question.container, circles, unit, workers, random, budget)
                           : decide(question.container, circles, unit, workers, random, budget);

    std::ranges::stable_sort(answer.circles, std::greater{}, &Circle::radius);
    if (answer.verdict == Verdict::fits &&
        (Packing::of(answer.circles, in_units(present, 1).radii).pattern != circles.pattern ||
         !is_packing(*answer.container, answer.circles, answer.container->tolerance())))
        throw std::logic_error("the packing failed its check");
    return answer;
}

} // namespace rcpp
