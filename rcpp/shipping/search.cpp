#include "rcpp/shipping/search.hpp"

#include "rcpp/bounds/weight.hpp"
#include "rcpp/certificate/confirm.hpp"
#include "rcpp/shipping/finish.hpp"
#include "rcpp/shipping/planes.hpp"
#include "rcpp/shipping/quick_loadings.hpp"
#include "rcpp/shipping/steps.hpp"
#include "rcpp/stowing/lay_out.hpp"

namespace rcpp {
namespace {

constexpr struct {
    // Each share is of the limits that are left, and at most the work beside it.
    double first_share = 0.07;
    double first_work = 40;
    double first_work_per_type = 3;
    double first_gap = 0.1;
    double choosing_work = 60; ///< For the planes.
    double confirming_share = 0.5;
    double quick_share = 0.1; ///< For even shares, before any long search.
    double plain_quick_share = 0.03;
    double last_quick_share = 0.4;
    double quick_work = 2000;
    double stowing_effort = 25;
    double plain_share = 0.97; ///< For cross-sections that give both the bound and the plan.
    double bound_share = 0.25;
    double rival_share = 0.15; ///< For each further allotment.
    double master_share = 0.25;
    double dense_share = 0.5;
    double last_master_share = 0.7;
    double round_work = 3000;              ///< With no limit. Each further round has four times as much.
    double rehearsal_growth = 8;           ///< From one rehearsal to the next, and at least to the limits.
    std::size_t most_settling_rounds = 12; ///< For a draft that has lost a container in settling.
    double least_round_share = 0.12;       ///< With less of the limits left, no further round begins.

    // What is kept back for settling the last draft and for finishing.
    double most_reserved_share = 0.3;
    double mixed_reserved_share = 0.12; ///< At least, where stacks differ and are harder to balance.
    double least_finishing_work = 150;
    double finishing_work_per_pipe = 0.04;
    double most_finishing_work = 5000;
    double seconds_per_written_pipe = 6e-6;
} tuning;

double pipes_in_layouts(const Consignment& best, const Yard& yard) {
    double pipes = 0;
    for (const Stowage& stowage : best.stowages() ? std::span(*best.stowages()) : std::span<const Stowage>())
        for (const std::int64_t count : yard.pipes_in(stowage))
            pipes += static_cast<double>(count);
    return pipes;
}

class ShipmentSearch {
public:
    ShipmentSearch(const Instance& instance, const Options& options, const Workers& workers,
                   RunLimits& limits)
        : instance_(instance), options_(options), workers_(workers), limits_(limits), yard_(instance),
          log_(options.search, yard_.catalogue(), limits, options.gap), best_(yard_, log_),
          steps_(yard_, options, workers, best_, log_) {}

    Result run() {
        if (yard_.largest_first().empty())
            best_.offer({});
        offer_weight_bounds();
        if (options_.start)
            take_start(*options_.start);
        if (!best_.is_settled())
            search();
        if (best_.cost() == bap::unlimited)
            refuse_for_scarcity(best_.lower_bound());
        return log_.close(best_.plan_with(best_.stowages() ? finished_layouts(*best_.stowages())
                                                           : options_.start.value().layouts));
    }

private:
    void offer_weight_bounds() {
        for (std::vector<double>& prices : simple_weight_prices(instance_.types)) {
            Certificate certificate = Certificate::blank(instance_);
            certificate.weight_prices = std::move(prices);
            const double bound =
                weight_bound(yard_.catalogue(), instance_.containers, certificate.weight_prices);
            best_.raise_bound(bound, std::move(certificate));
        }
    }

    void take_start(const Plan& start) {
        best_.set_cost(start.cost());
        if (start.lower_bound > best_.lower_bound() &&
            confirm(start, instance_, workers_, limits_.share(tuning.confirming_share).budget()).outcome ==
                BoundCheck::Outcome::confirmed)
            best_.raise_bound(start.lower_bound, start.certificate);
    }

    [[nodiscard]] bool is_over(const RunLimits& limits) const {
        return best_.is_settled() || best_.lower_bound() == bap::unlimited || limits.are_reached();
    }

    [[nodiscard]] static RunLimits first_share(RunLimits& limits, const Yard& yard) {
        return limits.share(tuning.first_share,
                            tuning.first_work + tuning.first_work_per_type *
                                                    static_cast<double>(yard.largest_first().size()));
    }

    void search() {
        allotments_ = first_allotments(steps_.depot().kinds(), yard_);
        steps_.search_stacks(allotments_.front(), first_share(limits_, yard_), tuning.first_gap);
        if (steps_.weighs() && !best_.is_settled())
            steps_.search_stacks(allotments_.front(), first_share(limits_, yard_), tuning.first_gap);
        if (best_.is_settled())
            return;
        planes_ = promising_planes(yard_, limits_.grant(tuning.choosing_work).budget());
        // By area, which takes no time.
        steps_.search_planes(planes_.front(), limits_.grant(0));
        if (yard_.containers() > 1)
            steps_.search_planes(planes_of_the_longest(yard_), limits_.grant(0));

        const double pipes = pipes_in_layouts(best_, yard_);
        const double work = tuning.least_finishing_work + tuning.finishing_work_per_pipe * pipes;
        const double reserve =
            work / limits_.work_in_reach() + tuning.seconds_per_written_pipe * pipes / limits_.seconds_left();
        const double least = steps_.are_stacks(planes_.front()) ? 0 : tuning.mixed_reserved_share;
        RunLimits searching =
            limits_.share(1 - (reserve < tuning.most_reserved_share ? std::max(reserve, least)
                                                                    : tuning.most_reserved_share));
        const bool is_limited = searching.work_in_reach() < bap::unlimited;
        if (is_limited)
            rehearse(searching);
        const double least_work = tuning.least_round_share * searching.work_in_reach();
        bool has_more = true;
        for (int round = 0; has_more && !is_over(searching) && searching.work_in_reach() >= least_work;
             ++round) {
            RunLimits own = searching.share(
                1, is_limited ? bap::unlimited : std::ldexp(tuning.round_work, std::min(2 * round, 40)));
            has_more = run_round(static_cast<std::size_t>(round), own);
        }
        if (has_more)
            log_.stop_short_of(limits_.nearer_limit());
    }

    /// A round's plans come late in it. So under long limits, short rounds come first, for a user who stops
    /// early.
    void rehearse(RunLimits& limits) {
        for (double work = tuning.round_work;
             !is_over(limits) && tuning.rehearsal_growth * work < limits.work_in_reach();
             work *= tuning.rehearsal_growth) {
            RunLimits own = limits.share(work / limits.work_in_reach(), work);
            if (!run_round(0, own))
                return;
        }
    }

    [[nodiscard]] static RunLimits quick_share(RunLimits& limits, double share = tuning.quick_share) {
        return limits.share(share, std::min(tuning.quick_work, share * limits.work_in_reach()));
    }

    /// Returns whether greater limits might find more.
    bool run_round(std::size_t round, RunLimits& limits) {
        const double gap_before = best_.cost() - best_.lower_bound();
        bool has_more = round + 1 < planes_.size();
        const auto step = [&](const auto& search) { has_more = (is_over(limits) || search()) || has_more; };
        const Certificate::Planes& planes = planes_[round % planes_.size()];
        const bool is_plain = steps_.are_stacks(planes) && !steps_.weighs() && yard_.containers() == 1;
        if (round == 0)
            offer_even_fleets(
                yard_, best_, 0, workers_,
                quick_share(limits, is_plain ? tuning.plain_quick_share : tuning.quick_share).budget());
        step([&] {
            return steps_.search_planes(planes,
                                        limits.share(is_plain ? tuning.plain_share : tuning.bound_share));
        });
        if (!is_plain || steps_.weighs()) {
            for (const Allotment& allotment : allotments_)
                if (round == 0 && allotments_.size() > 1)
                    step([&] { return steps_.search_stacks(allotment, limits.share(tuning.rival_share)); });
            step([&] { return steps_.search_master(limits.share(tuning.master_share)); });
            step([&] {
                return steps_.search_stacks(steps_.best_allotment().value_or(allotments_.front()),
                                            limits.share(tuning.dense_share));
            });
            step([&] { return steps_.search_master(limits.share(tuning.last_master_share)); });
        }
        offer_without_a_container(yard_, best_, workers_,
                                  quick_share(limits, tuning.last_quick_share).budget());
        offer_even_fleets(yard_, best_, tuning.stowing_effort * static_cast<double>(round + 1), workers_,
                          quick_share(limits, tuning.last_quick_share).budget());
        return has_more || (steps_.has_unsettled_draft() && round < tuning.most_settling_rounds) ||
               best_.cost() - best_.lower_bound() < gap_before;
    }

    /// However little is left, a small load is still balanced.
    std::vector<Layout> finished_layouts(std::vector<Stowage> stowages) {
        const double seconds =
            limits_.seconds_left() - tuning.seconds_per_written_pipe * pipes_in_layouts(best_, yard_);
        const bool has_time =
            limits_.work_in_reach() * seconds / limits_.seconds_left() > tuning.least_finishing_work ||
            limits_.seconds_left() == bap::unlimited;
        RunLimits own = has_time
                            ? limits_.grant(std::clamp(limits_.budget().left(), tuning.least_finishing_work,
                                                       tuning.most_finishing_work),
                                            seconds)
                            : limits_.grant(tuning.least_finishing_work);
        std::vector<Layout> layouts;
        for (const Stowage& stowage : finished(std::move(stowages), best_.is_even(), yard_, workers_, own))
            layouts.push_back(lay_out(stowage, yard_));
        // Even shares may leave a container empty.
        best_.set_cost(best_.cost_of(fleet_of(layouts, yard_)));
        return layouts;
    }

    const Instance& instance_;
    const Options& options_;
    const Workers& workers_;
    RunLimits& limits_;
    const Yard yard_;
    Logbook log_;
    Consignment best_;
    ShippingSteps steps_;
    std::vector<Allotment> allotments_;
    std::vector<Certificate::Planes> planes_;
};

} // namespace

Result plan_shipment(const Instance& instance, const Options& options, const Workers& workers,
                     RunLimits& limits) {
    return ShipmentSearch(instance, options, workers, limits).run();
}

} // namespace rcpp
