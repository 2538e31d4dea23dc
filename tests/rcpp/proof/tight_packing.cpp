#include "tight_packing.hpp"

#include "rcpp/geometry/disc.hpp"
#include "rcpp/geometry/rectangle.hpp"
#include "rcpp/packing/adapt.hpp"
#include "rcpp/packing/search.hpp"

#include <stdexcept>

namespace rcpp {
namespace {

std::unique_ptr<Region> random_region(Random& random) {
    if (random.chance(0.5))
        return std::make_unique<Disc>(0.5);
    return std::make_unique<Rectangle>(1, random.chance(0.5) ? 1 : random.uniform(0.3, 1));
}

} // namespace

TightPacking tight_packing(Random random, int most_circles) {
    TightPacking tight{random_region(random), Pattern::empty(1 + random.below(3)), {0.02}};
    while (tight.radii.size() < tight.pattern.sizes())
        tight.radii.push_back(tight.radii.back() * random.uniform(0.35, 0.99));
    for (std::size_t left = 1 + random.below(static_cast<std::size_t>(most_circles)); left > 0; --left)
        tight.pattern.add(Size{random.below(tight.radii.size())}, 1);

    const Site site{*tight.region, TightPacking::tolerance};
    Budget free(bap::unlimited);
    std::vector<Circle> packed = adapt(site, {}, tight.pattern.circle_radii(tight.radii), random, free);
    for (double growth = 0.5; growth > 1e-3;) {
        std::vector<Circle> grown = packed;
        for (Circle& circle : grown)
            circle.radius *= 1 + growth;
        Budget budget(0.5);
        BasinHopping search(site, grown, random.split());
        if (site.has_room_for(std::ranges::max(grown, {}, &Circle::radius).radius) && search.run(budget)) {
            packed = search.circles();
            for (double& radius : tight.radii)
                radius *= 1 + growth;
        } else {
            growth /= 2;
        }
    }
    if (!site.accepts(packed) || Packing::of(packed, tight.radii).pattern != tight.pattern)
        throw std::logic_error("the search has not packed the pattern");
    return tight;
}

} // namespace rcpp
