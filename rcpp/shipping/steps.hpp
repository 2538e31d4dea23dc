#pragma once

#include "rcpp/certificate/sections.hpp"
#include "rcpp/methods/run.hpp"
#include "rcpp/shipping/consignment.hpp"
#include "rcpp/shipping/drafting.hpp"
#include "rcpp/support/random.hpp"

namespace rcpp {

/// The steps of `ship` that run a search: `solve` on cross-sections, or the master. Each gives the
/// consignment all that it finds, and returns whether it could have gone on with greater limits.
class ShippingSteps {
public:
    /// The arguments must outlive this.
    ShippingSteps(const Yard& yard, const Options& options, const Workers& workers, Consignment& best,
                  Logbook& log);

    [[nodiscard]] const Depot& depot() const { return depot_; }

    /// Whether the payload has stood in the way of a draft, so that stacks now have a share of it each.
    [[nodiscard]] bool weighs() const { return weighs_; }

    /// Whether the cross-sections at these planes are the stacks themselves.
    [[nodiscard]] bool are_stacks(const Certificate::Planes& planes) const;

    /// Raises the bound. If the cross-sections are stacks, it drafts a loading too.
    bool search_planes(Certificate::Planes planes, RunLimits&& limits);

    /// Packs the cross-sections of each kind of stack, and drafts a loading. A search stops at this gap.
    bool search_stacks(const Allotment& allotment, RunLimits&& limits, double gap = 0);

    bool search_master(RunLimits&& limits);

    /// Whether a draft was cheaper than the best, but not once it had settled.
    [[nodiscard]] bool has_unsettled_draft() const {
        return draft_ && best_.cost_of(fleet_of(draft_->ladings, yard_)) < best_.cost();
    }

    /// That of the cheapest draft. Nothing before the first.
    [[nodiscard]] std::optional<Allotment> best_allotment() const;

private:
    [[nodiscard]] RunOutcome solve_sections(const Instance& sections, RunLimits& limits, double gap,
                                            std::function<bool(const bap::Progress&)> is_enough = {},
                                            const Sections* relaxation = nullptr);
    void offer(Drafter& drafter, Budget& budget);
    void offer(Draft draft, Budget& budget);

    const Yard& yard_;
    const Options& options_;
    const Workers& workers_;
    Consignment& best_;
    Logbook& log_;
    Depot depot_;
    Random random_;
    std::optional<Draft> draft_; ///< The cheapest with no loose pipes, and of those the latest.
    std::uint64_t runs_ = 0;
    bool weighs_ = false;
};

} // namespace rcpp
