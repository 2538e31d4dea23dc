#pragma once

#include "rcpp/pattern_master/pattern_model.hpp"
#include "rcpp/solve.hpp"

namespace rcpp {

/// One call of `solve`, and the best that its method has found so far.
class Job {
public:
    /// Every type in demand must have room in a container. The arguments must outlive the job.
    Job(const Instance& given, const Options& chosen);

    /// Keeps these layouts if they obey the rules, and cost less than all before or as much and are fewer.
    void offer(std::vector<Layout> layouts);

    /// Keeps the certificate if it proves more than all before. It proves `at_least`, in the catalogue's
    /// costs.
    void offer(Certificate certificate, double at_least = 0);

    /// Takes the engine's reason for stopping and its statistics.
    void record(const bap::Result& search);
    void explain(const bap::Relaxation& root);

    /// The options for the engine. Progress comes out in the instance's costs, and never worse than the best.
    /// Its solutions count as progress only if they are sure to obey the rules.
    [[nodiscard]] bap::Options engine_options(bool obeys_rules = true);
    void report(bap::Progress progress);

    /// Infinite while there is no plan.
    [[nodiscard]] double cost() const { return cost_; }
    [[nodiscard]] const Plan& plan() const { return result_.plan; }

    /// The last that were offered and broke a limit on weight or nesting.
    [[nodiscard]] std::span<const Layout> overloaded_layouts() const { return overloaded_; }

    /// A solution of the pattern-based master that takes no search: the user's start, or else lattices.
    [[nodiscard]] std::optional<bap::Solution> first_solution();

    [[nodiscard]] bool is_over() const { return cost_ <= result_.plan.lower_bound || budget.exhausted(); }

    /// Whether the engine last stopped before its limits.
    [[nodiscard]] bool is_exhausted() const { return result_.stopped_by == bap::StopReason::exhausted; }

    /// Checks the plan. Throws `NoPlan` if there is none.
    [[nodiscard]] Result finish();

    const Instance& instance;
    const Options& options;
    Budget budget;
    Workers workers;
    Random random;
    EngineRun run;

private:
    void go_on_from(const Plan& start);
    void bound_by_weight();
    void offer_last_resorts();

    Result result_;
    std::vector<Layout> overloaded_;
    double cost_ = bap::unlimited;
};

// The methods.

void price_and_verify(Job& job);
void solve_coupled(Job& job); ///< In its place, under a payload or a limit on nesting.
void price_and_verify_as_published(Job& job);
void price_whole_containers(Job& job);
void grasp(Job& job);

} // namespace rcpp
