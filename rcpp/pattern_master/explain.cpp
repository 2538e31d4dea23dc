#include "rcpp/pattern_master/explain.hpp"

#include "rcpp/geometry/outline.hpp"
#include "rcpp/pattern_master/formulation.hpp"

#include <algorithm>

namespace rcpp {

Explanation explain(const bap::Relaxation& relaxation, const Instance& instance, const Catalogue& catalogue,
                    const DominanceStore& store) {
    const Formulation formulation(catalogue);
    const Prices prices = formulation.prices(relaxation.duals);
    const std::vector<double> zeros(instance.types.size());
    Explanation explanation{catalogue.cost_of(ScaledCost{relaxation.objective}), zeros, zeros, {}};
    for (TypeId index{0}; const Catalogue::Type& type : catalogue.types()) {
        explanation.ring_prices[type.input_index] = catalogue.cost_of(ScaledCost{prices.rings[index++]});
        explanation.slot_prices[type.input_index] = catalogue.cost_of(ScaledCost{prices.slots[type.size]});
    }
    Budget free(bap::unlimited);
    for (const auto& [column, uses] : relaxation.columns) {
        const RegionId id = formulation.region_of(column.subproblem);
        const Pattern pattern = formulation.pattern_of(column);
        if (store.verdict(id, pattern, free) != Verdict::unknown)
            continue;
        Explanation::Unknown unknown{catalogue.input_type_of(id), uses, {}};
        // With a clearance, it is the grown circles that have to fit the grown region.
        const Region& region = catalogue.region(id);
        const Point far = catalogue.unit() * region.bounds().high;
        if (!unknown.hole && instance.rules.clearance == 0)
            unknown.question.container = instance.containers[id].shape;
        else if (is_rectangle_or_disc(region))
            unknown.question.container =
                (outline_of(region) == Outline::disc ? disc(far.x) : rectangle(far.x, far.y)).shape;
        for (Size size{0}; size < pattern.sizes(); ++size)
            if (pattern.count(size) > 0)
                unknown.question.circles.push_back(
                    {pattern.count(size), catalogue.radii()[size] * catalogue.unit()});
        explanation.unknowns.push_back(std::move(unknown));
    }
    std::ranges::stable_sort(explanation.unknowns, std::greater{}, &Explanation::Unknown::uses);
    return explanation;
}

} // namespace rcpp
