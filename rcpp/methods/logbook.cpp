#include "rcpp/methods/logbook.hpp"

#include <algorithm>
#include <utility>

namespace rcpp {
namespace {

constexpr double least_milestone = 1e-4; ///< Of the cost or the bound, for a change to go into the history.

} // namespace

bap::Progress Logbook::in_costs(bap::Progress progress, Trust trust) const {
    progress.objective = trust.plans ? catalogue_.cost_of(ScaledCost{progress.objective}) : bap::unlimited;
    progress.lower_bound = trust.bound ? catalogue_.cost_of(ScaledCost{progress.lower_bound}) : 0;
    progress.safe_value = catalogue_.cost_of(ScaledCost{progress.safe_value});
    return progress;
}

bap::Options Logbook::engine_options(Trust trust) {
    bap::Options search = options_;
    search.on_progress = [this, trust](const bap::Progress& progress) { report(in_costs(progress, trust)); };
    search.accepts_gap = [this, trust](const bap::Progress& scaled) {
        const bap::Progress progress = in_costs(scaled, trust);
        return accepts_gap(progress, std::min(progress.objective, cost_),
                           std::max(progress.lower_bound, lower_bound_));
    };
    return search;
}

bool Logbook::accepts_gap(bap::Progress progress, double cost, double lower_bound) const {
    progress.objective = cost;
    progress.lower_bound = lower_bound;
    return cost < bap::unlimited && (cost <= lower_bound || cost - lower_bound <= gap_ * lower_bound ||
                                     (options_.accepts_gap && options_.accepts_gap(progress)));
}

void Logbook::set_best(double cost, double lower_bound) {
    cost_ = cost;
    lower_bound_ = lower_bound;
}

void Logbook::report(bap::Progress progress) {
    const Milestone last = history_.empty() ? Milestone{0, bap::unlimited, 0} : history_.back();
    progress.objective = std::min({progress.objective, cost_, last.cost});
    progress.lower_bound = std::max({progress.lower_bound, lower_bound_, last.lower_bound});
    progress.seconds = limits_.seconds_spent();
    if (progress.safe_value == bap::unlimited) // a new run of the engine has none yet
        progress.safe_value = statistics_.safe_value;
    progress.work = std::max(progress.work, limits_.work_spent());
    if (progress.objective < last.cost * (1 - least_milestone) ||
        progress.lower_bound > last.lower_bound * (1 + least_milestone))
        history_.push_back({progress.seconds, progress.objective, progress.lower_bound});
    if (options_.on_progress)
        options_.on_progress(progress);
}

void Logbook::report_bound(double lower_bound) {
    bap::Progress progress = statistics_;
    progress.lower_bound = std::max(progress.lower_bound, lower_bound);
    report(progress);
}

void Logbook::record(const bap::Result& search) {
    const bap::Progress earlier = std::exchange(statistics_, search.progress);
    statistics_.rounds += earlier.rounds;
    statistics_.nodes += earlier.nodes;
    statistics_.pricing_rounds += earlier.pricing_rounds;
    statistics_.objective = cost_;
    statistics_.lower_bound = lower_bound_;
    statistics_.safe_value = search.progress.safe_value < bap::unlimited
                                 ? catalogue_.cost_of(ScaledCost{search.progress.safe_value})
                                 : earlier.safe_value;
    const bool is_limit = has_hit_limit(search) && search.stopped_by != bap::StopReason::gap;
    engine_stop_ = is_limit ? search.stopped_by : bap::StopReason::exhausted;
}

Result Logbook::close(Plan plan) {
    statistics_.objective = cost_;
    statistics_.lower_bound = lower_bound_;
    statistics_.seconds = limits_.seconds_spent();
    statistics_.work = limits_.work_spent();
    report();
    history_.push_back({statistics_.seconds, cost_, lower_bound_});
    const bap::StopReason unproven =
        accepts_gap() ? bap::StopReason::gap : limits_.stop_reason().value_or(engine_stop_);
    const bap::StopReason stopped_by = plan.is_optimal() ? bap::StopReason::proof : unproven;
    Result result{std::move(plan), stopped_by, statistics_};
    result.explanation = std::move(explanation_);
    result.history = std::move(history_);
    return result;
}

bool has_hit_limit(const bap::Result& search) {
    return search.stopped_by == bap::StopReason::time_limit ||
           search.stopped_by == bap::StopReason::work_limit || search.stopped_by == bap::StopReason::gap;
}

} // namespace rcpp
