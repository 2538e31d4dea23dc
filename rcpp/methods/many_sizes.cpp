#include "rcpp/methods/many_sizes.hpp"

#include "rcpp/methods/coarse_bounds.hpp"
#include "rcpp/methods/outermost.hpp"
#include "rcpp/methods/squeezer.hpp"

namespace rcpp {
namespace {

constexpr struct {
    std::size_t many_sizes = 20;
    double work_per_squared_type = 0.2; ///< For each step, at most.
    double last_squeeze_steps = 0.1;
    double least_master_steps = 0.05;

    // Of the limits that are left.
    double first_share = 0.7;
    double early_share = 0.05; ///< For a fair plan soon.
    double bound_share = 0.55;
    double dealing_share = 0.3; ///< If another search for plans follows.
} tuning;

double work_of_a_step(const Catalogue& catalogue) {
    return tuning.work_per_squared_type * squared(static_cast<double>(catalogue.types().size()));
}

} // namespace

bool has_many_sizes(const Catalogue& catalogue) {
    return catalogue.sizes() > tuning.many_sizes;
}

RunLimits share_before_master(const Workspace& space, RunLimits& limits, double share, double steps) {
    return limits.grant(std::min(share * limits.budget().left(), steps * work_of_a_step(space.catalogue)),
                        share * seconds_to_search(space, limits));
}

bool is_master_in_reach(const Catalogue& catalogue, const RunLimits& limits) {
    return limits.work_in_reach() >= tuning.least_master_steps * work_of_a_step(catalogue);
}

DealtPlan offer_first_dealt_plan(Workspace& space, Incumbent& best, RunLimits& limits) {
    return offer_dealt_plan(space, best, 0,
                            limits.share(tuning.first_share, work_of_a_step(space.catalogue)).budget());
}

void search_without_master(Workspace& space, Incumbent& best, RunLimits& limits, const DealtPlan& first) {
    const auto share_of = [&](double share) { return share_before_master(space, limits, share); };
    if (first.has_promise())
        offer_dealt_plans(space, best, share_of(tuning.early_share));
    offer_coarse_bounds(space, best, share_before_master(space, limits, tuning.bound_share, 2));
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
    else // the last container that was dealt may be nearly empty
        squeezer.run(share_before_master(space, limits, 1, tuning.last_squeeze_steps));
}

} // namespace rcpp
