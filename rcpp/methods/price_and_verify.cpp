#include "rcpp/methods/methods.hpp"
#include "rcpp/methods/pattern_search.hpp"
#include "rcpp/methods/quick_plans.hpp"
#include "rcpp/methods/residual.hpp"

#include <algorithm>
#include <cmath>

namespace rcpp {
namespace {

constexpr struct {
    /// Of the limits. The rest goes to the residual if rounding has cost a container, or else back to the
    /// engine.
    double first_share = 0.9;
    double greedy_share = 0.5;   ///< Of that rest.
    std::size_t many_types = 50; ///< With more, the greedy goes first.
} tuning;

/// Whether the solution is one or two containers above what the safe master promises.
bool has_lost_by_rounding(const bap::Result& result, const Catalogue& catalogue) {
    // With very many types, the safe master may not have been solved.
    const double safe = result.progress.safe_value < bap::unlimited ? result.progress.safe_value - 1e-6 : 0;
    const double goal = std::max(catalogue.has_integer_costs() ? std::ceil(safe) : safe, result.lower_bound);
    const double dearest = std::ranges::max(catalogue.containers(), {}, &Catalogue::ContainerType::cost).cost;
    return result.objective > goal && result.objective <= goal + 2 * dearest;
}

} // namespace

void price_and_verify(Workspace& space, Incumbent& best, RunLimits& limits, const std::optional<Plan>& start,
                      Random& random) {
    if (space.catalogue.types().size() > tuning.many_types)
        offer_greedy(space, best, limits.share(first_greedy_share));
    if (best.is_optimal()) // the engine does not know the bound by area
        return;

    const bap::Result first =
        search_patterns(space, best, limits, {first_solution(space, start, limits), tuning.first_share})
            .result;
    explain_by(first.root, space, best.log());
    if (is_over(best, limits))
        return;

    // Where the master is far from solved, the greedy does better.
    offer_greedy(space, best, limits.share(tuning.greedy_share, most_greedy_work));

    if (has_lost_by_rounding(first, space.catalogue)) {
        repack_residuals(space, best, limits, random.split());
    } else if (has_hit_limit(first)) {
        const bap::Result second = search_patterns(space, best, limits, {first.solution}).result;
        if (second.root_bound >= first.root_bound)
            explain_by(second.root, space, best.log());
    }
}

} // namespace rcpp
