#include "rcpp/bounds/area.hpp"
#include "rcpp/methods/container_search.hpp"
#include "rcpp/methods/joint_bound.hpp"
#include "rcpp/methods/many_sizes.hpp"
#include "rcpp/methods/methods.hpp"
#include "rcpp/methods/pattern_search.hpp"
#include "rcpp/methods/quick_plans.hpp"
#include "rcpp/model/contents.hpp"

#include <algorithm>
#include <array>

namespace rcpp {
namespace {

constexpr struct {
    double even_greedy_share = 0.15; ///< Of the limits. No further greedy starts once that much is spent.
    std::array<double, 6> weight_shares{1, 1.1, 1.03, 1.25, 1.5, 2};

    /// Of what is left, for the pattern master: a first look, more if room is scarce, and more still while
    /// its plans obey the rules anyway.
    std::array<double, 3> relaxed_shares{0.08, 0.25, 0.7};
    double joint_share = 0.1; ///< Of what is left, for the bound by weight and room.
    double most_joint_work = 300;
    double ring_by_ring_share = 0.1; ///< Of what is left.
    double most_ring_by_ring_work = 1000;

    /// Of what is left, for the master by depth. It knows no weight, so it gets less under a payload.
    double depth_share = 0.6;
    double depth_share_under_payload = 0.15;

    /// With more, it takes too long to improve on a plan, and the container master gives the better bound.
    std::size_t most_depth_subproblems = 600;
    int most_container_runs = 30;
} tuning;

/// The plain greedy, and under a payload greedies that spread the weight evenly.
void offer_greedies(const Workspace& space, Incumbent& best, RunLimits& limits) {
    const double work = tuning.even_greedy_share * limits.budget().left();
    const double seconds = tuning.even_greedy_share * limits.seconds_left();
    offer_greedy(space, best, limits.share(first_greedy_share));
    for (const double shares : tuning.weight_shares) {
        const bool has_time =
            !is_over(best, limits) && limits.work_spent() < work && limits.seconds_spent() < seconds;
        // Equal shares also give far fewer layouts, so they are tried even if the plan is optimal.
        if (space.catalogue.may_overload() && (shares == 1 || has_time))
            offer_greedy(space, best,
                         limits.grant(std::min(work, limits.budget().left()),
                                      std::min(seconds, limits.seconds_left())),
                         {1, shares});
    }
}

/// The pattern master, while it has promise. Returns its last plan that broke a rule, if any did.
std::vector<Layout> search_relaxed(Workspace& space, Incumbent& best, RunLimits& limits,
                                   const std::optional<Plan>& start) {
    std::optional<bap::Solution> solution = first_solution(space, start, limits);
    std::vector<Layout> overloaded;
    std::optional<bap::Relaxation> root;
    for (std::size_t run = 0; run < tuning.relaxed_shares.size() && !is_over(best, limits); ++run) {
        PatternOutcome outcome = search_patterns(space, best, limits, {solution, tuning.relaxed_shares[run]});
        solution = outcome.result.solution;
        explain_by(outcome.result.root, space, best.log());
        root = outcome.result.root ? std::move(outcome.result.root) : std::move(root);
        if (!outcome.overloaded.empty())
            overloaded = std::move(outcome.overloaded);
        const bool is_room_scarce =
            space.catalogue.cost_of(ScaledCost{outcome.result.objective}) >= best.lower_bound();
        if (!overloaded.empty() && !(run == 0 && is_room_scarce))
            break;
    }
    if (space.catalogue.may_overload() && !is_over(best, limits)) {
        RunLimits share = limits.share(tuning.joint_share, tuning.most_joint_work);
        std::optional<Certificate> geometry = root ? certify_duals(space, share, root->duals) : std::nullopt;
        offer_joint_bound(space, best,
                          geometry ? std::move(*geometry) : area_certificate(space.instance, space.catalogue),
                          share);
    }
    return overloaded;
}

bool is_nested_too_deeply(std::span<const Layout> layouts, const Rules& rules) {
    return std::ranges::any_of(layouts, [&](const Layout& layout) {
        return cut_to_depth(layout, rules).rings.size() < layout.rings.size();
    });
}

/// The container master, anew from the best plan for as long as it ends before the limits.
void search_containers_repeatedly(Workspace& space, Incumbent& best, RunLimits& limits,
                                  std::span<const Layout> hints) {
    for (int run = 0; run < tuning.most_container_runs && !is_over(best, limits); ++run) {
        ContainerMaster master(space.instance, space.oracle, hints, best.plan().layouts);
        // Under a payload alone, the pattern master has given the bound already.
        bap::Model model = space.catalogue.depth_limit() ? master.bounding_model(space.random.split())
                                                         : master.heuristic_model(space.random.split());
        if (has_hit_limit(search_containers(space, best, limits, master, std::move(model),
                                            best.log().engine_options({}))))
            break;
    }
}

} // namespace

/// The pattern master knows neither weight nor depth. It still gives a true bound, packings and cores, and
/// overloaded layouts whose rings the container master can choose from.
void solve_coupled(Workspace& space, Incumbent& best, RunLimits& limits, const std::optional<Plan>& start) {
    offer_greedies(space, best, limits);
    if (has_many_sizes(space.catalogue) && !is_over(best, limits))
        if (const DealtPlan dealt = offer_first_dealt_plan(space, best, limits);
            dealt.cost > best.lower_bound())
            search_without_master(space, best, limits, dealt); // room may be what binds
    std::vector<Layout> overloaded = search_relaxed(space, best, limits, start);
    if (!is_over(best, limits))
        offer_ring_by_ring(space, best,
                           limits.share(tuning.ring_by_ring_share, tuning.most_ring_by_ring_work));

    const std::optional<Formulation> by_depth = Formulation(space.catalogue).by_depth();
    if (by_depth && !is_over(best, limits) &&
        (!best.has_plan() || (by_depth->subproblems() <= tuning.most_depth_subproblems &&
                              is_nested_too_deeply(overloaded, space.instance.rules)))) {
        const double share =
            space.catalogue.may_overload() ? tuning.depth_share_under_payload : tuning.depth_share;
        if (PatternOutcome outcome = search_by_depth(space, best, limits, *by_depth, share);
            !outcome.overloaded.empty())
            overloaded = std::move(outcome.overloaded);
    }
    search_containers_repeatedly(space, best, limits, overloaded);
}

} // namespace rcpp
