#include "rcpp/packing/adapt.hpp"

#include "rcpp/packing/vacancy.hpp"

#include <algorithm>

namespace rcpp {
namespace {

constexpr double reuse_chance = 0.95; ///< That a new circle takes the place of one that has gone.

} // namespace

std::vector<Circle> adapt(const Site& site, std::vector<Circle> model, std::span<const double> radii,
                          Random& random, Budget& budget) {
    // Circles that have to go are those near one spot, which leaves one large gap instead of many small.
    const Point focus = model.empty() ? Point{} : model[random.below(model.size())].centre;
    std::ranges::sort(model, std::greater{}, [&](const Circle& circle) {
        return std::pair(circle.radius, squared_length(circle.centre - focus));
    });
    std::vector<Circle> circles;
    std::vector<Circle> spare;
    std::vector<double> missing;
    auto next = model.begin();
    for (const double radius : radii) {
        for (; next != model.end() && next->radius > radius; ++next)
            spare.push_back(*next);
        if (next != model.end() && next->radius == radius)
            circles.push_back(*next++);
        else
            missing.push_back(radius);
    }
    spare.insert(spare.end(), next, model.end());
    for (std::size_t index = 0; index < missing.size(); ++index) {
        const double radius = missing[index];
        if (index < spare.size() && random.chance(reuse_chance))
            circles.push_back({spare[index].centre, radius});
        else if (budget.deadline().passed())
            circles.push_back({focus, radius});
        else
            circles.push_back({find_vacancy(site, circles, radius, random, budget), radius});
    }
    return circles;
}

} // namespace rcpp
