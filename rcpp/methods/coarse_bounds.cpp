#include "rcpp/methods/coarse_bounds.hpp"

#include "rcpp/bounds/size_classes.hpp"
#include "rcpp/certificate/coarse.hpp"
#include "rcpp/certificate/leaves.hpp"
#include "rcpp/methods/pattern_search.hpp"
#include "rcpp/methods/side_run.hpp"

#include <algorithm>

namespace rcpp {
namespace {

constexpr struct {
    double first_sizes = 8;
    double more_sizes = 4;
    double most_sizes = 24;
    double hole_ratio = 0.94;
    double first_work = 40;
    double growth = 2.2;
} tuning;

/// Offers the bound of the coarse instance, and returns its prices if it got any.
std::optional<PriceCurve> offer_bound(Workspace& space, Incumbent& best,
                                      std::vector<Certificate::Class> classes, RunLimits limits) {
    const Instance coarse = coarse_instance(space.instance, classes);
    SideRun side(coarse, space, limits, RuleDetail::fine);
    search_patterns(side.space, side.best, limits,
                    {.start = lattice_start(side.space), .finds_plans = false});
    const std::optional<Certificate>& proof = side.best.plan().certificate;
    if (!proof || proof->tree.empty())
        return std::nullopt;
    if (side.best.lower_bound() > best.lower_bound()) {
        Certificate certificate = Certificate::blank(space.instance);
        certificate.coarse = {std::move(classes), proof->cores, proof->tree};
        best.raise_bound(side.best.lower_bound(), std::move(certificate));
        best.log().report();
    }
    return PriceCurve(coarse.types, std::get<Certificate::Leaf>(proof->tree.back()).slot_prices);
}

} // namespace

void offer_coarse_bounds(Workspace& space, Incumbent& best, RunLimits&& share) {
    PriceCurve prices;
    double sizes = tuning.first_sizes;
    for (double work = tuning.first_work; !is_over(best, share); work *= tuning.growth) {
        const bool is_last = share.work_in_reach() < (1 + tuning.growth / 2) * work;
        try {
            prices = offer_bound(space, best,
                                 choose_classes(space.instance, prices, static_cast<std::size_t>(sizes),
                                                tuning.hole_ratio),
                                 share.share(1, is_last ? bap::unlimited : work))
                         .value_or(prices);
        } catch (
            const CertificateFault&) { // rings without a wall, or too many rings once they are rounded down
            return;
        }
        if (is_last)
            return;
        sizes = std::min(sizes + tuning.more_sizes, tuning.most_sizes);
    }
}

} // namespace rcpp
