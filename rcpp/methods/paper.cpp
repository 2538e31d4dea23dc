#include "rcpp/oracle/enumeration.hpp"
#include "rcpp/methods/pattern_search.hpp"

namespace rcpp {
namespace {

constexpr double enumeration_share = 0.5; ///< Of the limits.

} // namespace

/// The paper's Algorithm 2. Its lists of hole patterns are the store's packings, and all that lies between
/// them and the cores. The holes' optimistic pricers do no more than look through the latter.
void price_and_verify_as_published(Job& job) {
    const Catalogue& catalogue = job.run.catalogue();
    Enumeration::Counts most;
    for (const Catalogue::Type& type : catalogue.types())
        most.push_back(catalogue.most_wanted(type.size));
    const double seconds =
        enumeration_share * job.options.search.time_limit - job.budget.deadline().elapsed_seconds();
    Budget enumerating(enumeration_share * job.budget.left(),
                       bap::Deadline(std::max(seconds, 0.0), job.options.search.interrupt));
    (void)enumerate_holes(job.run.oracle(), most, enumerating, [](RegionId /*hole*/) { return true; });
    job.budget.spend(enumerating.spent());

    bap::Options options = job.engine_options(!catalogue.couples_regions());
    options.node_limit = 1;
    const bap::Result result = search(
        job, job.run.model_of(Formulation(catalogue), job.first_solution(), SafePricer::Scope::containers),
        options);
    if (result.root)
        job.explain(*result.root);
    if (job.cost() == bap::unlimited)
        offer_greedy(job, {}, most_greedy_work);
}

} // namespace rcpp
