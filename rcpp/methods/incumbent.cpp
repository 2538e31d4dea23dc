#include "rcpp/methods/incumbent.hpp"

#include "rcpp/bounds/area.hpp"
#include "rcpp/certificate/leaves.hpp"
#include "rcpp/check.hpp"
#include "rcpp/pattern_master/adoption.hpp"
#include "rcpp/pattern_master/explain.hpp"
#include "rcpp/bounds/weight.hpp"
#include "rcpp/heuristics/lattices.hpp"
#include "rcpp/model/contents.hpp"
#include "rcpp/api/request.hpp"
#include "rcpp/heuristics/ring_by_ring.hpp"

#include <cmath>
#include <utility>

namespace rcpp {
namespace {

constexpr double least_milestone = 1e-4; ///< Of the cost or the bound, for a change to go into the history.
constexpr double last_resort_work = 100; ///< Is granted beyond any limit.

} // namespace

Job::Job(const Instance& given, const Options& chosen)
    : instance(given), options(chosen), budget(budget_of(options)), workers(threads_of(options)),
      random(options.search.seed), run(instance, workers, random.split(), budget) {
    // Any ring needs a container, even if there is no time to price.
    result_.plan = {instance.containers,
                    {},
                    run.catalogue().sizes() > 0 ? Costs(instance.containers).least_cost() : 0,
                    Certificate::blank(instance),
                    instance.rules};
    result_.stopped_by = bap::StopReason::exhausted;
    offer(area_certificate(instance, run.catalogue()));
    if (run.catalogue().may_overload())
        bound_by_weight();
    if (options.start)
        go_on_from(*options.start);
}

void Job::bound_by_weight() {
    for (std::vector<double>& prices : simple_weight_prices(instance.types)) {
        Certificate certificate = Certificate::blank(instance);
        certificate.weight_prices = std::move(prices);
        offer(std::move(certificate));
        if (budget.deadline().passed())
            break;
    }
}

void Job::go_on_from(const Plan& start) {
    offer(start.layouts);
    if (start.lower_bound <= result_.plan.lower_bound)
        return;
    Options half = {options.search, options.threads};
    half.search.time_limit /= 2;
    half.search.work_limit /= 2;
    const BoundCheck check = confirm_bound(start, instance, half);
    budget.spend(check.work);
    if (check.outcome == BoundCheck::Outcome::confirmed) {
        result_.plan.lower_bound = start.lower_bound;
        result_.plan.certificate = start.certificate;
    }
}

std::optional<bap::Solution> Job::first_solution() {
    auto adopted = options.start ? adopt(options.start->layouts, instance.types.size(),
                                         Formulation(run.catalogue()), run.oracle(), budget)
                                 : std::nullopt;
    return adopted ? adopted : run.lattice_start();
}

void Job::offer(std::vector<Layout> layouts) {
    if (std::ranges::any_of(
            layouts, [&](const Layout& layout) { return find_overload(layout, instance).has_value(); })) {
        overloaded_ = std::move(layouts);
        return;
    }
    merge_alike(layouts, instance.types.size());
    Plan offered{instance.containers, std::move(layouts)};
    if (std::pair(offered.cost(), offered.layouts.size()) < std::pair(cost_, result_.plan.layouts.size())) {
        cost_ = offered.cost();
        result_.plan.layouts = std::move(offered.layouts);
        report(result_.statistics);
    }
}

void Job::offer(Certificate certificate, double at_least) {
    // With one type of container, the engine has rounded its bound up as far as it goes.
    const bool is_rounded = instance.containers.size() == 1 && at_least > 0;
    double bound = is_rounded ? 0 : claimable_bound(certificate, run.catalogue());
    if (run.catalogue().has_integer_costs() || at_least == bap::unlimited)
        bound = std::max(bound, Costs(instance.containers).cost_of(at_least));
    if (bound > result_.plan.lower_bound) {
        result_.plan.lower_bound = bound;
        result_.plan.certificate = std::move(certificate);
    }
}

void Job::record(const bap::Result& search) {
    const double safe_value = search.progress.safe_value < bap::unlimited
                                  ? run.catalogue().cost_unit() * search.progress.safe_value
                                  : result_.statistics.safe_value;
    const bap::Progress earlier = std::exchange(result_.statistics, search.progress);
    result_.statistics.rounds += earlier.rounds;
    result_.statistics.nodes += earlier.nodes;
    result_.statistics.pricing_rounds += earlier.pricing_rounds;
    result_.statistics.objective = cost_;
    result_.statistics.lower_bound = result_.plan.lower_bound;
    result_.statistics.safe_value = safe_value;
    const bool is_limit =
        search.stopped_by == bap::StopReason::time_limit || search.stopped_by == bap::StopReason::work_limit;
    result_.stopped_by = is_limit ? search.stopped_by : bap::StopReason::exhausted;
}

void Job::explain(const bap::Relaxation& root) {
    result_.explanation = rcpp::explain(root, instance, run.catalogue(), run.oracle().store());
}

bap::Options Job::engine_options(bool obeys_rules) {
    bap::Options search = options.search;
    search.on_progress = [this, obeys_rules](bap::Progress progress) {
        for (double* cost : {&progress.objective, &progress.lower_bound, &progress.safe_value})
            *cost *= run.catalogue().cost_unit();
        progress.objective = obeys_rules ? progress.objective : bap::unlimited;
        report(progress);
    };
    return search;
}

void Job::report(bap::Progress progress) {
    std::vector<Milestone>& history = result_.history;
    const Milestone last = history.empty() ? Milestone{0, bap::unlimited, 0} : history.back();
    progress.objective = std::min({progress.objective, cost_, last.cost});
    progress.lower_bound = std::max({progress.lower_bound, result_.plan.lower_bound, last.lower_bound});
    progress.seconds = budget.deadline().elapsed_seconds();
    if (progress.objective < last.cost * (1 - least_milestone) ||
        progress.lower_bound > last.lower_bound * (1 + least_milestone))
        history.push_back({progress.seconds, progress.objective, progress.lower_bound});
    if (options.search.on_progress)
        options.search.on_progress(progress);
}

/// The methods may leave no plan if their limits are tight, and containers are scarce or rules couple
/// regions.
void Job::offer_last_resorts() {
    // With no time for a search: lattices by size, or by type where those break a payload.
    if (const auto start = cost_ == bap::unlimited ? run.lattice_start() : std::nullopt)
        offer(run.layouts_of(*start));
    if (auto layouts = cost_ == bap::unlimited ? separate_lattices(run.catalogue()) : std::nullopt)
        offer(std::move(*layouts));
    if (cost_ < bap::unlimited || result_.plan.lower_bound == bap::unlimited)
        return;
    Budget extra(last_resort_work, bap::Deadline(bap::unlimited, options.search.interrupt));
    if (auto layouts = plan_ring_by_ring(run.oracle(), cost_,
                                         result_.plan.lower_bound / run.catalogue().cost_unit(), extra))
        offer(std::move(*layouts));
    budget.spend(extra.spent());
}

Result Job::finish() {
    offer_last_resorts();
    if (cost_ == bap::unlimited)
        throw NoPlan(
            result_.plan.lower_bound == bap::unlimited
                ? "too few containers are available for these rings; make more available"
                : "none was found for the available containers; make more available, or raise the limits");
    if (const auto fault = find_fault(result_.plan, instance))
        throw std::logic_error("the plan failed its check: " + *fault);
    if (result_.plan.is_optimal())
        result_.stopped_by = bap::StopReason::proof;
    else if (budget.deadline().interrupted())
        result_.stopped_by = bap::StopReason::interrupt;
    else if (budget.exhausted())
        result_.stopped_by =
            budget.deadline().passed() ? bap::StopReason::time_limit : bap::StopReason::work_limit;
    result_.statistics.objective = cost_;
    result_.statistics.lower_bound = result_.plan.lower_bound;
    result_.statistics.seconds = budget.deadline().elapsed_seconds();
    result_.statistics.work = budget.spent();
    report(result_.statistics);
    result_.history.push_back({result_.statistics.seconds, cost_, result_.plan.lower_bound});
    return std::move(result_);
}

} // namespace rcpp
