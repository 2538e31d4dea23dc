#pragma once

#include "rcpp/problem/catalogue.hpp"
#include "rcpp/solve.hpp"
#include "rcpp/support/run_limits.hpp"

namespace rcpp {

/// What a run tells the user besides its plan: progress, history, statistics, and the explanation.
class Logbook {
public:
    /// The arguments must outlive the logbook.
    Logbook(const bap::Options& options, const Catalogue& catalogue, const RunLimits& limits, double gap = 0)
        : options_(options), catalogue_(catalogue), limits_(limits), gap_(gap) {}

    /// Which of the engine's figures hold for the instance, and so count as progress.
    struct Trust {
        bool plans = true; ///< Not if its master ignores a rule.
        bool bound = true; ///< Not if no certificate could state it.
    };

    /// The user's options for the engine, with its progress going to this logbook.
    [[nodiscard]] bap::Options engine_options(Trust trust);

    /// The figures that no report may be worse than, from now on.
    void set_best(double cost, double lower_bound);

    /// Whether those figures are as close as the user has asked for.
    [[nodiscard]] bool accepts_gap() const { return accepts_gap(cost_, lower_bound_); }
    [[nodiscard]] bool accepts_gap(double cost, double lower_bound) const {
        return accepts_gap(statistics_, cost, lower_bound);
    }

    /// In the instance's costs.
    void report(bap::Progress progress);
    void report() { report(statistics_); }

    /// A bound that a search has proven, before it ends and hands in its certificate.
    void report_bound(double lower_bound);

    /// Adds up the engine's statistics, and keeps its reason for stopping.
    void record(const bap::Result& search);

    /// For a run that ends just before this limit, since no step is short enough for the rest.
    void stop_short_of(bap::StopReason limit) { engine_stop_ = limit; }

    void set_explanation(Explanation explanation) { explanation_ = std::move(explanation); }

    /// The run's result, with a last report.
    [[nodiscard]] Result close(Plan plan);

private:
    [[nodiscard]] bap::Progress in_costs(bap::Progress progress, Trust trust) const;
    [[nodiscard]] bool accepts_gap(bap::Progress progress, double cost, double lower_bound) const;

    const bap::Options& options_;
    const Catalogue& catalogue_;
    const RunLimits& limits_;
    double gap_;
    double cost_ = bap::unlimited;
    double lower_bound_ = 0;
    bap::Progress statistics_;
    bap::StopReason engine_stop_ = bap::StopReason::exhausted;
    std::vector<Milestone> history_;
    std::optional<Explanation> explanation_;
};

/// Whether the engine stopped for its share of the time or the work, or for the gap, and could have gone on.
[[nodiscard]] bool has_hit_limit(const bap::Result& search);

} // namespace rcpp
