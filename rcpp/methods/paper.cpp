#include "rcpp/methods/methods.hpp"
#include "rcpp/methods/pattern_search.hpp"
#include "rcpp/methods/quick_plans.hpp"
#include "rcpp/oracle/enumeration.hpp"

namespace rcpp {
namespace {

constexpr double enumeration_share = 0.5;

} // namespace

/// The paper's lists of hole patterns are the store's packings, and all that lies between them and the cores.
/// The holes' optimistic pricers do no more than look through the latter.
void price_and_verify_as_published(Workspace& space, Incumbent& best, RunLimits& limits,
                                   const std::optional<Plan>& start) {
    Enumeration::Counts most;
    for (const Catalogue::Type& type : space.catalogue.types())
        most.push_back(space.catalogue.most_wanted(type.size));
    (void)enumerate_holes(space.oracle, most, limits.share(enumeration_share).budget(),
                          [](RegionId /*hole*/) { return true; });

    const PatternOutcome root = search_patterns(space, best, limits,
                                                {.start = first_solution(space, start, limits),
                                                 .scope = SafePricer::Scope::containers,
                                                 .is_root_only = true});
    explain_by(root.result.root, space, best.log());
    if (!best.has_plan())
        offer_greedy(space, best, limits.grant(most_greedy_work, limits.seconds_left()));
}

} // namespace rcpp
