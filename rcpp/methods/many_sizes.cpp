#include "rcpp/methods/many_sizes.hpp"

#include "rcpp/methods/coarse_bounds.hpp"
#include "rcpp/methods/outermost.hpp"
#include "rcpp/methods/squeezer.hpp"

namespace rcpp {
namespace {

constexpr struct {
    std::size_t many_sizes = 20;
    double work_per_squared_type = 0.2; ///< For each step, at most.

    // Of the limits that are left.
    double early_share = 0.05; ///< For a fair plan soon.
    double bound_share = 0.55;
    double dealing_share = 0.3; ///< If another search for plans follows.
} tuning;

} // namespace

bool has_many_sizes(const Catalogue& catalogue) {
    return catalogue.sizes() > tuning.many_sizes;
}

void search_without_master(Workspace& space, Incumbent& best, RunLimits& limits, const DealtPlan& first) {
    const auto types = static_cast<double>(space.catalogue.types().size());
    const double most_work = tuning.work_per_squared_type * squared(types);
    const auto share_of = [&](double share) {
        return limits.grant(std::min(share * limits.budget().left(), most_work),
                            share * seconds_to_search(space, limits));
    };
    if (first.has_promise())
        offer_dealt_plans(space, best, share_of(tuning.early_share));
    offer_coarse_bounds(space, best, share_of(tuning.bound_share));
    Squeezer squeezer(space, best);
    const bool is_small = squeezer.suits_plan();
    const bool is_combinatorial = has_few_outermost(best);
    if (first.has_promise())
        offer_dealt_plans(space, best, share_of(is_small || is_combinatorial ? tuning.dealing_share : 1));
    if (first.is_overloaded) // these know no payload either
        return;
    if (is_small)
        squeezer.run(share_of(1));
    else if (is_combinatorial && !is_over(best, limits))
        repack_outermost(space, best, share_of(1));
}

} // namespace rcpp
