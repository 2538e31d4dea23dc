#include "rcpp/shipping/steps.hpp"

#include "rcpp/certificate/leaves.hpp"
#include "rcpp/certificate/sections.hpp"
#include "rcpp/shipping/lading_master.hpp"
#include "rcpp/shipping/quick_loadings.hpp"

#include <numeric>
#include <utility>

namespace rcpp {
namespace {

constexpr double settling_share = 0.15; ///< Of the work that has gone into a draft.
constexpr double least_settling_effort = 60;
constexpr double most_settling_effort = 300;

bool was_cut_short(const RunOutcome& run) {
    return run.result.stopped_by == bap::StopReason::time_limit ||
           run.result.stopped_by == bap::StopReason::work_limit;
}

} // namespace

ShippingSteps::ShippingSteps(const Yard& yard, const Options& options, const Workers& workers,
                             Consignment& best, Logbook& log)
    : yard_(yard), options_(options), workers_(workers), best_(best), log_(log), depot_(yard),
      random_(options.search.seed) {}

bool ShippingSteps::are_stacks(const Certificate::Planes& planes) const {
    return depot_.kinds().size() == 1 && planes.crossings == depot_.kinds()[0].string &&
           std::ranges::max(planes.crossings) == 1;
}

RunOutcome ShippingSteps::solve_sections(const Instance& sections, RunLimits& limits, double gap,
                                         std::function<bool(const bap::Progress&)> is_enough,
                                         const Sections* relaxation) {
    Options own{options_.search, options_.threads, options_.method, std::nullopt, gap, options_.plugins};
    own.search.seed += runs_;
    own.search.on_solution = {};
    own.search.on_progress = [&](const bap::Progress& progress) {
        log_.report_bound(relaxation != nullptr ? relaxation->shipment_bound(progress.lower_bound) : 0);
    };
    own.search.accepts_gap = std::move(is_enough);
    return run_search(sections, own, workers_, limits);
}

bool ShippingSteps::search_planes(Certificate::Planes planes, RunLimits&& limits) {
    const Sections sections(yard_.instance(), planes.crossings, planes.costs);
    const bool drafts = are_stacks(planes);
    const bool has_searched = !limits.are_reached();
    // No cross-sections can prove more than the containers that their own plan would fill.
    const auto is_enough = [&](const bap::Progress& progress) {
        const double bound = std::max(sections.shipment_bound(progress.lower_bound), best_.lower_bound());
        const double reach = sections.shipment_bound(progress.objective);
        return reach <= bound ||
               log_.accepts_gap(drafts && !weighs_ ? std::min(reach, best_.cost()) : best_.cost(), bound);
    };
    RunOutcome run = solve_sections(sections.instance(), limits, 0, is_enough, &sections);
    Plan& plan = run.result.plan;
    if (run.result.explanation)
        log_.set_explanation(std::move(*run.result.explanation));
    if (plan.certificate) {
        planes.lower_bound = plan.lower_bound;
        plan.certificate->containers = yard_.instance().containers;
        plan.certificate->types = yard_.instance().types;
        plan.certificate->planes = std::move(planes);
        best_.raise_bound(sections.shipment_bound(plan.lower_bound), std::move(plan.certificate));
    }
    if (!has_searched)
        return true;
    if (drafts && run.has_plan) {
        Drafter drafter(depot_);
        drafter.pour(0, yard_.demands(), sections.instance(), plan.layouts);
        offer(drafter, limits.budget());
    } else {
        for (Layout& layout : plan.layouts)
            depot_.add(std::move(layout));
    }
    return was_cut_short(run);
}

bool ShippingSteps::search_stacks(const Allotment& allotment, RunLimits&& limits, double gap) {
    // A kind gets a share of the limits that grows with its share of the volume, but more slowly.
    std::vector<double> sizes;
    for (const Counts& pipes : allotment) {
        double volume = 0;
        for (std::size_t type = 0; type < pipes.size(); ++type)
            volume += static_cast<double>(pipes[type]) * yard_.disc_of(type) * yard_.type(type).length;
        sizes.push_back(std::sqrt(volume));
    }
    Drafter drafter(depot_);
    bool has_more = false;
    for (std::size_t kind = 0; kind < allotment.size(); ++kind) {
        if (sizes[kind] == 0)
            continue;
        const Instance sections = stack_instance(depot_.kinds()[kind], allotment[kind], yard_, weighs_);
        RunLimits own =
            limits.share(sizes[kind] / std::accumulate(sizes.begin() + static_cast<std::ptrdiff_t>(kind),
                                                       sizes.end(), 0.0));
        const RunOutcome run = solve_sections(sections, own, gap);
        has_more = has_more || was_cut_short(run);
        drafter.pour(kind, allotment[kind], sections, run.result.plan.layouts);
    }
    offer(drafter, limits.budget());
    return has_more;
}

bool ShippingSteps::search_master(RunLimits&& limits) {
    if (depot_.sections() == 0 || limits.are_reached())
        return depot_.sections() > 0;
    const LadingMaster master(depot_, random_.split());
    bap::Model model = master.model(draft_);
    model.known_bound = yard_.catalogue().scaled(best_.lower_bound()).value;
    const bap::Result result = bap::solve(model, {.time_limit = limits.seconds_left(),
                                                  .work_limit = limits.budget().left(),
                                                  .seed = random_.next(),
                                                  .interrupt = options_.search.interrupt});
    limits.budget().spend(result.progress.work);
    if (result.solution)
        offer(master.draft_of(*result.solution), limits.budget());
    ++runs_;
    return has_hit_limit(result);
}

void ShippingSteps::offer(Drafter& drafter, Budget& budget) {
    Draft draft = drafter.finish();
    // Stacks that knew no weight may leave very many pipes loose. The next search does better.
    const bool is_hopeless =
        drafter.is_weight_bound() && !std::exchange(weighs_, true) && std::ranges::max(draft.loose) > 0;
    if (!is_hopeless)
        offer(std::move(draft), budget);
}

void ShippingSteps::offer(Draft draft, Budget& budget) {
    offer_settled(draft, depot_, best_,
                  std::clamp(settling_share * budget.spent(), least_settling_effort, most_settling_effort),
                  budget);
    const auto cost_of = [&](const Draft& each) { return best_.cost_of(fleet_of(each.ladings, yard_)); };
    if (std::ranges::max(draft.loose) == 0 && (!draft_ || cost_of(draft) <= cost_of(*draft_)))
        draft_ = std::move(draft);
}

std::optional<Allotment> ShippingSteps::best_allotment() const {
    if (!draft_)
        return std::nullopt;
    Allotment allotment(depot_.kinds().size(), Counts(yard_.types()));
    for (const Lading& lading : draft_->ladings)
        for (const Filling& stack : lading.stacks)
            add_pipes(stack, lading.count, allotment[stack.kind]);
    return allotment;
}

} // namespace rcpp
