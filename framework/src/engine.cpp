#include "engine.hpp"

#include "diving.hpp"
#include "preparation.hpp"
#include "remnant_search.hpp"
#include "restricted_master.hpp"
#include "search_tolerances.hpp"
#include "solutions.hpp"
#include "tree.hpp"

namespace bap {
namespace {

/// How a round's effort is divided, and how it grows.
struct Schedule {
    double first_effort = 2;
    double growth = 1.5;
    double least_last_effort = 20; ///< For the heuristics, once the tree is at its node limit.
    double safe_pricing = 1;
    double diving_with_verifier = 0.3;
    double diving = 1.5;
    double restricted_master = 0.2;
    int most_dives = 20; ///< Per round, so that a small model does not use up its share.
    double remnants = 0.6;
    double tree = 1.5;
    double most_per_verification = 0.7;
    double share_without_solution = 3;
    double share_decay = 0.5;
    double least_share = 0.15;
    double idle_share = 0.01; ///< A round is idle if the tree takes less of its budget, and nothing improves.
    int patience = 10;        ///< Idle rounds in a row that end the run.
};
constexpr Schedule schedule;

/// With the columns that the model lists.
ColumnPool pool_of(const Model& model) {
    ColumnPool pool(model);
    for (Column& column : listed_columns(model))
        pool.add(std::move(column), ColumnStatus::verified);
    return pool;
}

/// Rounds of growing effort, so that no single hard column, dive or node eats the run.
class Engine {
public:
    Engine(const Model& model, const Options& options, Scope scope, Budget& budget)
        : model_(model), options_(options), scope_(scope), budget_(budget), pool_(pool_of(model)),
          checker_(model, pool_, options),
          incumbent_(model, pool_, checker_, [this](bool is_solution) { report(is_solution); }),
          random_(options.seed) {}

    Result run() {
        const Amounts start = model_.start ? amounts_of(*model_.start, pool_) : Amounts();
        if (incumbent_.offer(start) != Incumbent::Offer::solution && model_.start)
            throw std::invalid_argument("the start solution does not satisfy the rows");
        state_.heed_cutoff();
        int idle_rounds = 0;
        for (double effort = schedule.first_effort;
             !is_over() && !tree_.is_at_node_limit() && idle_rounds < schedule.patience && !accepts_gap();
             effort *= schedule.growth) {
            ++progress_.rounds;
            const double objective = incumbent_.objective();
            const double safe_value = safe_value_;
            find_solutions(primal_share_ * effort);
            adapt_primal_share(incumbent_.objective() < objective);
            const bool tree_is_busy = search_tree(effort);
            if (tree_.is_at_node_limit())
                find_solutions(budget_.spent() + schedule.least_last_effort);
            if (!options_.primal_heuristics)
                look_up_safe_value();
            const bool idle = !tree_is_busy && incumbent_.objective() == objective &&
                              safe_value_ >= safe_value - tolerance::integrality;
            idle_rounds = idle ? idle_rounds + 1 : 0;
            report(false);
        }
        const Progress last = progress();
        return {status(),      stop_reason(),         last.objective,  last.lower_bound,
                last,          incumbent_.solution(), tree_.root(),    oriented(model_, tree_.root_bound()),
                tree_.proof(), kept_columns(),        last.upper_bound};
    }

private:
    void find_solutions(double effort) {
        if (!options_.primal_heuristics || incumbent_.is_final() || search_remnants(effort) ||
            !solve_safe_master(effort))
            return;
        const double value = safe_value_ = safe_.master().objective();
        if (Budget budget = budget_.part(schedule.restricted_master * effort); incumbent_.may_improve(value))
            search_restricted_master(state_, safe_.master(), budget);
        if (Budget budget = budget_.part(schedule.restricted_master * effort);
            has_plain_columns(model_) && !diving_.is_repairing() && incumbent_.may_improve(value))
            diving_.begin_with(search_cover(state_, safe_.master(), budget));
        Budget budget =
            budget_.part((model_.verifier ? schedule.diving_with_verifier : schedule.diving) * effort);
        if (const int dives = new_dives(); dives > 0 || diving_.is_repairing())
            diving_.run(value, dives, budget);
    }

    /// Without a verifier, a dive from an unfinished root repeats the tree's pricing. Only a first solution
    /// is worth that, and a hereditary model gets one from its restricted master.
    [[nodiscard]] int new_dives() const {
        if (model_.verifier || tree_.has_priced_root())
            return schedule.most_dives;
        return !model_.hereditary && !incumbent_.solution() ? 1 : 0;
    }

    /// Returns whether they take the place of the other heuristics, which they do once there is a value to
    /// beat.
    bool search_remnants(double effort) {
        const std::vector<double>& duals = tree_.generation().root_duals();
        if (scope_ != Scope::whole || !remnants_.suits() || duals.empty())
            return false;
        remnants_.run(duals, schedule.remnants * effort, budget_);
        look_up_safe_value();
        return remnants_.has_solved_any() && incumbent_.target() < unlimited;
    }

    /// Where dives price as dearly as nodes do, they give way to the tree while they find nothing better.
    void adapt_primal_share(bool has_improved) {
        if (!has_plain_columns(model_) || !tree_.has_priced_root())
            return;
        if (incumbent_.objective() == unlimited)
            primal_share_ = schedule.share_without_solution;
        else
            primal_share_ = has_improved ? 1
                                         : std::max(std::min(primal_share_, 1.0) * schedule.share_decay,
                                                    schedule.least_share);
    }

    /// Without a verifier it is the root's LP, which the tree prices. Returns whether it has a solution.
    bool solve_safe_master(double effort) {
        const bool prices = model_.verifier || (tree_.has_priced_root() && !model_.hereditary);
        Budget budget = budget_.part(prices ? schedule.safe_pricing * effort : 0);
        if (!tree_.generation().has_warmed_up())
            return false;
        if (prices)
            safe_.learn_from(tree_.generation());
        safe_.restrict_to(incumbent_.root(), incumbent_.bound());
        safe_.run(budget);
        return safe_.master().is_solved() && safe_.master().is_feasible();
    }

    /// For `Progress` alone, with no pricing.
    void look_up_safe_value() {
        if (model_.verifier) {
            safe_.restrict_to(incumbent_.root(), -unlimited);
            if (safe_.master().solve(budget_))
                safe_value_ = safe_.master().objective();
        } else if (const std::optional<Relaxation>& root = tree_.root()) {
            safe_value_ = oriented(model_, root->objective);
        }
    }

    /// Returns whether the tree had a use for its budget.
    bool search_tree(double effort) {
        Budget budget = budget_.part(schedule.tree * effort);
        if (!is_over())
            tree_.search(options_.primal_heuristics ? safe_value_ : unlimited,
                         schedule.most_per_verification * effort, budget);
        return budget.spent() >= schedule.idle_share * schedule.tree * effort;
    }

    [[nodiscard]] bool is_over() const {
        return budget_.exhausted() || incumbent_.is_within(options_.gap_limit) ||
               (incumbent_.is_final() && (options_.early_termination || tree_.has_priced_root()));
    }

    bool accepts_gap() {
        return has_accepted_gap_ = options_.accepts_gap && options_.accepts_gap(progress());
    }

    [[nodiscard]] Status status() const {
        if (incumbent_.objective() < unlimited)
            return incumbent_.is_proven() ? Status::optimal : Status::feasible;
        return incumbent_.is_proven() ? Status::infeasible : Status::unknown;
    }

    [[nodiscard]] StopReason stop_reason() const {
        if (incumbent_.is_proven())
            return StopReason::proof;
        if (has_accepted_gap_ || incumbent_.is_final() || incumbent_.is_within(options_.gap_limit))
            return StopReason::gap;
        if (budget_.deadline().interrupted())
            return StopReason::interrupt;
        if (budget_.deadline().passed())
            return StopReason::time_limit;
        if (budget_.exhausted())
            return StopReason::work_limit;
        return tree_.is_at_node_limit() ? StopReason::node_limit : StopReason::exhausted;
    }

    [[nodiscard]] Progress progress() const {
        Progress progress = progress_;
        progress.objective = oriented(model_, incumbent_.objective());
        const double bound = oriented(model_, incumbent_.bound());
        progress.lower_bound = model_.maximise ? progress.objective : bound;
        progress.upper_bound = model_.maximise ? bound : progress.objective;
        progress.safe_value = oriented(model_, safe_value_);
        progress.seconds = budget_.deadline().elapsed_seconds();
        progress.work = budget_.spent();
        progress.verified_columns = pool_.count(ColumnStatus::verified);
        progress.unverified_columns = pool_.count(ColumnStatus::unverified);
        progress.refuted_columns = pool_.count(ColumnStatus::refuted);
        return progress;
    }

    void notify(const Event& event) const {
        if (options_.on_event)
            options_.on_event(event, progress());
    }

    [[nodiscard]] std::vector<Column> kept_columns() const {
        std::vector<Column> columns;
        for (ColumnId id = pool_.variables(); options_.keep_columns && id < pool_.size(); ++id)
            if (pool_.status(id) == ColumnStatus::verified)
                columns.push_back(pool_.column(id));
        return columns;
    }

    void report(bool is_solution) const {
        checker_.check_bound(incumbent_.bound());
        if (is_solution && options_.on_solution)
            options_.on_solution(incumbent_.solution().value(), progress());
        if (options_.on_progress)
            options_.on_progress(progress());
    }

    const Model& model_;
    const Options& options_;
    Scope scope_;
    Budget& budget_;
    ColumnPool pool_;
    Checker checker_;
    Incumbent incumbent_;
    std::mt19937_64 random_;
    Progress progress_;
    SearchState state_{model_,  options_,   budget_,
                       pool_,   incumbent_, checker_,
                       random_, progress_,  [this](const Event& event) { notify(event); }};
    ColumnGeneration safe_{state_, MasterKind::safe};
    Diving diving_{state_, safe_};
    RemnantSearch remnants_{state_};
    Tree tree_{state_};
    double safe_value_ = unlimited;
    double primal_share_ = 1; ///< Of their effort in the schedule, what the heuristics get.
    bool has_accepted_gap_ = false;
};

} // namespace

Result search(const Model& model, const Options& options, Scope scope, Budget& budget) {
    return Engine(model, options, scope, budget).run();
}

} // namespace bap
