#include "rcpp/methods/master_search.hpp"

#include <algorithm>
#include <utility>

namespace rcpp {
namespace {

constexpr struct {
    double opening_work = 100; ///< Easy instances need no more.
    double first_turn = 100;   ///< The planner's work.
    double growth = 1.4;

    // The work on the plan, as a share of the planner's, is `near_saving` over the share of its value that
    // the safe master has to lose for a cheaper plan.
    double least_plan_share = 0.15;
    double near_saving = 0.012;
    double far_allowance = 10; ///< In turns. With a greater allowance, the plan gets as much as the planner.

    double squeeze_share = 1.5; ///< Of the planner's work, if the plan has few containers.

    // Of the work on the plan, for the engine's search for whole solutions.
    double engine_share = 0.15;
    double engine_share_with_room = 0.5; ///< If the safe master promises a cheaper plan.
} tuning;

} // namespace

MasterSearch::MasterSearch(Workspace& space, Incumbent& best, std::optional<bap::Solution> start,
                           bool uses_planner)
    : space_(space), best_(best), uses_planner_(uses_planner), latest_{.solution = std::move(start)},
      safe_pricer_(space.oracle, Formulation(space.catalogue), space.random.split()), squeezer_(space, best),
      turn_(tuning.first_turn) {}

void MasterSearch::run(RunLimits limits) {
    if (uses_planner_ && !planner_) {
        run_engine(limits, tuning.opening_work, true);
        if (is_exhausted_ || best_.is_settled())
            return;
        planner_.emplace(space_.instance, space_.oracle);
        safe_master_.emplace(space_.catalogue, space_.oracle.store());
    }
    // Without a plan, it takes the engine to tell whether there is one.
    for (; planner_ && !planner_->has_given_up() && best_.has_plan() && !is_over(best_, limits);
         turn_ *= tuning.growth) {
        raise_bound(limits);
        if (!is_over(best_, limits) && !planner_->has_given_up())
            lower_plan(limits);
    }
    for (; squeezer_.suits_plan() && !is_exhausted_ && !is_over(best_, limits); turn_ *= tuning.growth) {
        squeeze(limits);
        if (!is_over(best_, limits))
            run_engine(limits, turn_, true);
    }
    if (is_exhausted_)
        return;
    if (!uses_planner_ || !is_over(best_, limits))
        run_engine(limits, bap::unlimited, true);
}

void MasterSearch::run_engine(RunLimits& limits, double most_work, bool verifies) {
    latest_ = search_patterns(space_, best_, limits,
                              {.start = latest_.solution, .most_work = most_work, .verifies = verifies})
                  .result;
    is_exhausted_ = verifies && !has_hit_limit(latest_);
    if (latest_.root && latest_.root_bound >= explained_bound_) {
        explained_bound_ = latest_.root_bound;
        explain_by(latest_.root, space_, best_.log());
    }
}

void MasterSearch::raise_bound(RunLimits& limits) {
    RunLimits turn = limits.grant(std::min(turn_, limits.budget().left()), seconds_to_search(space_, limits));
    while (!best_.is_settled()) {
        const double before = best_.lower_bound();
        std::optional<Certificate> certificate =
            planner_->exceed(space_.catalogue.scaled(before), turn.budget());
        if (!certificate)
            return;
        best_.offer(std::move(*certificate));
        best_.log().report();
        if (best_.lower_bound() <= before) // rounding has taken the gain
            planner_->give_up();
    }
}

/// The share of its value that the safe master has to lose, for the plan to get cheaper by its cheapest
/// container.
double MasterSearch::saving_needed(double safe_value) const {
    const double cheapest =
        std::ranges::min(space_.catalogue.containers(), {}, &Catalogue::ContainerType::cost).cost;
    return 1 - (latest_.objective - cheapest) / safe_value - 1e-9;
}

/// A cheaper plan becomes the master's solution, and its packings become columns.
void MasterSearch::squeeze(RunLimits& limits) {
    if (!squeezer_.suits_plan() || !squeezer_.run(limits.part(tuning.squeeze_share * turn_)))
        return;
    if (std::optional<bap::Solution> adopted =
            adopt_best(space_, best_, Formulation(space_.catalogue), limits)) {
        latest_.solution = std::move(adopted);
        latest_.objective = space_.catalogue.scaled(best_.cost()).value;
    }
}

void MasterSearch::lower_plan(RunLimits& limits) {
    squeeze(limits);
    if (is_over(best_, limits))
        return;
    const double saving = saving_needed(latest_.progress.safe_value);
    const bool is_plan_nearer =
        saving < tuning.near_saving || planner_->allowance() > tuning.far_allowance * turn_;
    const double work =
        (is_plan_nearer ? 1 : std::max(tuning.least_plan_share, tuning.near_saving / saving)) * turn_;
    const double engine_share = saving <= 0 ? tuning.engine_share_with_room : tuning.engine_share;
    for (RunLimits pricing = limits.share(1 - engine_share, (1 - engine_share) * work);
         !pricing.are_reached();) {
        const std::optional<PatternLp::Solution> solution = safe_master_->solve(pricing.budget());
        if (!solution ||
            (saving > 0 && saving_needed(solution->value) <= 0)) // a cheaper plan has come in reach
            break;
        safe_pricer_.search(solution->prices, pricing.budget());
    }
    run_engine(limits, engine_share * work, false);
}

} // namespace rcpp
