#include "rcpp/methods/quick_bounds.hpp"

#include "rcpp/bounds/area.hpp"
#include "rcpp/bounds/best_patterns.hpp"
#include "rcpp/bounds/weight.hpp"
#include "rcpp/certificate/confirm.hpp"

namespace rcpp {
namespace {

constexpr double confirming_share = 0.5;
constexpr double counting_work = 20; ///< For each set of prices.

} // namespace

void offer_area_and_weight_bounds(const Workspace& space, Incumbent& best, RunLimits& limits) {
    best.offer(area_certificate(space.instance, space.catalogue));
    if (!space.catalogue.may_overload())
        return;
    for (std::vector<double>& prices : simple_weight_prices(space.instance.types)) {
        Certificate certificate = Certificate::blank(space.instance);
        certificate.weight_prices = std::move(prices);
        best.offer(std::move(certificate));
        if (limits.budget().deadline().passed())
            break;
    }
}

void offer_bound_of(const Plan& start, const Workspace& space, Incumbent& best, RunLimits& limits) {
    if (start.lower_bound > best.lower_bound() &&
        confirm(start, space.instance, space.workers, limits.share(confirming_share).budget()).outcome ==
            BoundCheck::Outcome::confirmed)
        best.raise_bound(start.lower_bound, start.certificate);
}

void offer_counting_bounds(Workspace& space, Incumbent& best, RunLimits& limits) {
    const Catalogue& catalogue = space.catalogue;
    std::vector<std::vector<double>> prices(3);
    for (const Catalogue::Type& type : catalogue.types()) {
        const double radius = catalogue.radii()[type.size];
        prices[0].push_back(squared(radius) - squared(type.inner_radius));
        prices[1].push_back(squared(radius));
        prices[2].push_back(type.size == 0 ? 1 : 0);
    }
    for (const std::vector<double>& each : prices) {
        Budget budget = limits.budget().part(counting_work);
        if (const auto patterns = BestPatterns::at(each, catalogue, space.oracle.store(),
                                                   BestPatterns::Among::unrefuted, budget)) {
            Certificate certificate = Certificate::blank(space.instance);
            certificate.tree.emplace_back(patterns->leaf(catalogue, space.instance.types.size()));
            best.offer(std::move(certificate));
        }
    }
}

} // namespace rcpp
