#include "rcpp/methods/incumbent.hpp"

#include "rcpp/certificate/leaves.hpp"
#include "rcpp/model/contents.hpp"

#include <algorithm>

namespace rcpp {

Incumbent::Incumbent(const Instance& instance, const Catalogue& catalogue, Logbook& log)
    : instance_(instance), catalogue_(catalogue),
      log_(log), plan_{instance.containers, {}, 0, {}, instance.rules} {
    raise_bound(catalogue.sizes() > 0 ? Costs(instance.containers).least_cost() : 0,
                Certificate::blank(instance));
}

bool Incumbent::offer(std::vector<Layout> layouts) {
    if (std::ranges::any_of(
            layouts, [&](const Layout& layout) { return find_overload(layout, instance_).has_value(); }))
        return false;
    merge_alike(layouts, instance_.types.size());
    Plan offered{instance_.containers, std::move(layouts)};
    if (std::pair(offered.cost(), offered.layouts.size()) < std::pair(cost_, plan_.layouts.size())) {
        cost_ = offered.cost();
        plan_.layouts = std::move(offered.layouts);
        log_.set_best(cost_, plan_.lower_bound);
        log_.report();
    }
    return true;
}

void Incumbent::offer(Certificate certificate, ScaledCost engines_bound) {
    // With one type of container, the engine has rounded its bound up as far as it goes.
    const bool is_rounded = instance_.containers.size() == 1 && engines_bound.value > 0;
    double bound = is_rounded ? 0 : claimable_bound(certificate, catalogue_);
    if (catalogue_.has_integer_costs() || engines_bound.value == bap::unlimited) // then it counts exact steps
        bound = std::max(bound, Costs(instance_.containers).cost_of(engines_bound.value));
    if (bound > plan_.lower_bound)
        raise_bound(bound, std::move(certificate));
}

void Incumbent::raise_bound(double lower_bound, std::optional<Certificate> certificate) {
    plan_.lower_bound = lower_bound;
    plan_.certificate = std::move(certificate);
    log_.set_best(cost_, lower_bound);
}

} // namespace rcpp
