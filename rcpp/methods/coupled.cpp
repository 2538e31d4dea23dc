#include "rcpp/model/contents.hpp"
#include "rcpp/methods/pattern_search.hpp"

#include <algorithm>
#include <array>

namespace rcpp {
namespace {

constexpr struct {
    double first_greedy_share = 0.15;
    std::array<double, 6> leads{1, 1.1, 1.03, 1.25, 1.5, 2};

    /// Of what is left, for the pattern-based master: a first look, more if room is scarce, and more still
    /// while its plans obey the rules anyway.
    std::array<double, 3> relaxed_shares{0.08, 0.25, 0.7};
    double ring_by_ring_share = 0.1; ///< Of what is left.
    double most_ring_by_ring_work = 1000;

    /// Of what is left, for the master by depth. It knows no weight, so it gets less under a payload.
    double depth_share = 0.6;
    double depth_share_under_payload = 0.15;

    /// With more, it takes too long to improve on a plan, and whole containers give the better bound.
    std::size_t most_depth_subproblems = 600;
    int most_whole_runs = 30;
} tuning;

/// It is if there is no plan yet, or if the last plan that broke a rule broke the limit on nesting.
bool is_worth_solving(const Formulation& by_depth, const Job& job) {
    if (job.cost() == bap::unlimited)
        return true;
    if (by_depth.subproblems() > tuning.most_depth_subproblems)
        return false;
    return std::ranges::any_of(job.overloaded_layouts(), [&](const Layout& layout) {
        return cut_to_depth(layout, job.instance.rules).rings.size() < layout.rings.size();
    });
}

} // namespace

/// The pattern-based master knows neither weight nor depth. It still gives a true bound, packings and cores,
/// and layouts to choose from. The search ring by ring, the master by depth and whole containers do the rest.
void solve_coupled(Job& job) {
    const double work = tuning.first_greedy_share * job.budget.left();
    const double seconds = tuning.first_greedy_share * job.options.search.time_limit;
    offer_first_greedy(job);
    // Equal shares also give far fewer layouts, so they are tried even if the plan is optimal.
    for (const double lead : tuning.leads)
        if (job.run.catalogue().may_overload() &&
            (lead == 1 || (!job.is_over() && job.budget.spent() < work &&
                           job.budget.deadline().elapsed_seconds() < seconds)))
            offer_greedy(job, {1, lead}, std::min(work, job.budget.left()), seconds);
    const Formulation formulation(job.run.catalogue());
    std::optional<bap::Solution> start = job.first_solution();
    bool has_promise = true;
    for (std::size_t run = 0; run < tuning.relaxed_shares.size() && has_promise && !job.is_over(); ++run) {
        const bap::Result result = search(job, job.run.model_of(formulation, start),
                                          job.engine_options(false), tuning.relaxed_shares[run]);
        start = result.solution;
        if (result.root)
            job.explain(*result.root);
        const bool is_room_scarce =
            result.objective * job.run.catalogue().cost_unit() >= job.plan().lower_bound;
        has_promise = job.overloaded_layouts().empty() || (run == 0 && is_room_scarce);
    }
    if (!job.is_over())
        offer_ring_by_ring(
            job, std::min(tuning.ring_by_ring_share * job.budget.left(), tuning.most_ring_by_ring_work),
            tuning.ring_by_ring_share * job.options.search.time_limit);
    if (const auto by_depth = formulation.by_depth();
        by_depth && !job.is_over() && is_worth_solving(*by_depth, job))
        search_by_depth(job, *by_depth,
                        job.run.catalogue().may_overload() ? tuning.depth_share_under_payload
                                                           : tuning.depth_share);
    for (int run = 0; run < tuning.most_whole_runs && !job.is_over() && (run == 0 || job.is_exhausted());
         ++run)
        price_whole_containers(job);
}

} // namespace rcpp
