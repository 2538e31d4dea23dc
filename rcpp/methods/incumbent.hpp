#pragma once

#include "rcpp/methods/logbook.hpp"

namespace rcpp {

/// The best plan and the best bound so far, in the instance's costs.
class Incumbent {
public:
    /// Begins with no plan, and with the cost of one container as the bound. The arguments must outlive this.
    Incumbent(const Instance& instance, const Catalogue& catalogue, Logbook& log);

    /// Keeps the layouts if they cost less than the plan, or as much and are fewer. Returns false, and keeps
    /// nothing, if one of them breaks a payload or the limit on nesting.
    bool offer(std::vector<Layout> layouts);
    bool offer(std::optional<std::vector<Layout>> layouts) { return layouts && offer(std::move(*layouts)); }

    /// Keeps the certificate if it proves more than the bound. `engines_bound` is what the search that it
    /// comes from has proven, and is infinite if that found the instance infeasible.
    void offer(Certificate certificate, ScaledCost engines_bound = {});

    /// Takes a bound that has been confirmed.
    void raise_bound(double lower_bound, std::optional<Certificate> certificate);

    [[nodiscard]] bool has_plan() const { return cost_ < bap::unlimited; }
    [[nodiscard]] double cost() const { return cost_; } ///< Infinite with no plan.
    [[nodiscard]] double lower_bound() const { return plan_.lower_bound; }
    [[nodiscard]] bool is_optimal() const { return cost_ <= plan_.lower_bound; }

    /// Whether the plan is optimal, or as close to that as the user has asked for.
    [[nodiscard]] bool is_settled() const { return is_optimal() || log_.accepts_gap(); }
    [[nodiscard]] const Plan& plan() const { return plan_; }

    [[nodiscard]] Logbook& log() { return log_; }

private:
    const Instance& instance_;
    const Catalogue& catalogue_;
    Logbook& log_;
    Plan plan_;
    double cost_ = bap::unlimited;
};

/// Whether there is nothing left to find, or nothing left to find it with.
[[nodiscard]] inline bool is_over(const Incumbent& best, const RunLimits& limits) {
    return best.is_settled() || limits.are_reached();
}

} // namespace rcpp
