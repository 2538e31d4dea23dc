#include "rcpp/fit.hpp"

#include "rcpp/api/request.hpp"
#include "rcpp/geometry/enlarged.hpp"
#include "rcpp/geometry/frame.hpp"
#include "rcpp/geometry/outline.hpp"
#include "rcpp/oracle/least_rectangle.hpp"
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

std::vector<Circle> times(double unit, std::vector<Circle> circles) {
    for (Circle& circle : circles)
        circle = {unit * circle.centre, unit * circle.radius};
    return circles;
}

FitAnswer shrink(const FitQuestion& question, const CircleSet& circles, double unit, const Workers& workers,
                 Random random, Budget& budget) {
    const SharedRegion& shape = question.container;
    const double width = shape->bounds().high.x;
    if (question.freedom == Freedom::sides) {
        const LeastRectangle found = find_least_rectangle(circles, workers, random, budget);
        const Point sides = unit * found.sides;
        return {Verdict::fits, rectangle(sides.x, sides.y).shape, times(unit, found.circles),
                std::min(squared(unit) * found.least_area, sides.x * sides.y), sides.x * sides.y};
    }
    if (question.freedom == Freedom::height) {
        // The tolerance of a strip grows with its height, and must not let a circle through that is too wide.
        if (2 * unit * circles.radii.front() > width * (1 + relative_tolerance / 2))
            return {Verdict::does_not_fit, shape, {}, {}};
        const Smallest found = find_smallest(Family::strips(width / unit), circles, workers, random, budget);
        return {Verdict::fits, rectangle(width, unit * found.scale).shape, times(unit, found.circles),
                unit * found.least_scale, unit * found.scale};
    }
    const Smallest found = find_smallest(Family::scaled(shape), circles, workers, random, budget);
    FitAnswer answer{Verdict::fits, enlarged(shape, unit * found.scale), times(unit, found.circles),
                     unit * found.least_scale};
    if (is_rectangle_or_disc(*shape))
        answer.size_lower_bound = unit * found.least_scale * width;
    else
        answer.other_size = unit * found.scale;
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
                           ? shrink(question, circles, unit, workers, random, budget)
                           : decide(question.container, circles, unit, workers, random, budget);

    std::ranges::stable_sort(answer.circles, std::greater{}, &Circle::radius);
    if (answer.verdict == Verdict::fits &&
        (Packing::of(answer.circles, in_units(present, 1).radii).pattern != circles.pattern ||
         !is_packing(*answer.container, answer.circles, answer.container->tolerance())))
        throw std::logic_error("the packing failed its check");
    return answer;
}

} // namespace rcpp
