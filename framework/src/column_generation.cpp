#include "column_generation.hpp"

#include "bap/tolerances.hpp"
#include "bounds.hpp"
#include "stopwatch.hpp"

#include <algorithm>

namespace bap {
namespace {

/// In a row. A pricer may use up every budget and never give a bound.
constexpr int most_trials_cut_short = 6;

} // namespace

ColumnGeneration::ColumnGeneration(const SearchState& state, MasterKind kind, std::function<void()> on_priced)
    : state_(state), on_priced_(std::move(on_priced)),
      master_(state.model, state.pool, state.incumbent.root(), kind,
              state.options.smoothing && Ascent::suits(state.model)),
      pricers_(state, master_),
      smoothing_(state.options.smoothing ? state.model.dual_guess : std::vector<double>{},
                 master_.restriction()),
      multiplicities_(master_.restriction().added_rows().size()) {
    if (kind == MasterKind::optimistic && state.options.smoothing && Ascent::suits(state.model))
        begin_ascent(state.model.dual_guess, false);
}

void ColumnGeneration::restrict_to(Restriction restriction, double bound) {
    // At an infeasible node, the best duals grow without end.
    if (bound_ == unlimited && box_.exists())
        smoothing_.move_to(root_centre_);
    take_on(std::move(restriction), bound);
    // The first ascent begins anew, since the rows may have changed.
    if (box_.exists() || ascent_)
        begin_ascent(smoothing_.centre().rows, box_.exists());
}

void ColumnGeneration::probe_near(const ColumnGeneration& parent, Restriction child) {
    box_ = parent.box_;
    smoothing_.move_to(parent.smoothing_.centre());
    take_on(std::move(child), parent.bound_);
    end_ascent();
}

void ColumnGeneration::take_on(Restriction restriction, double bound) {
    smoothing_.restart(restriction);
    master_.restrict_to(std::move(restriction));
    bound_ = bound;
}

void ColumnGeneration::learn_from(const ColumnGeneration& other) {
    if (!other.box_.exists())
        return;
    box_ = other.box_;
    smoothing_.move_to(other.root_centre_);
}

/// The bound takes care of the multiplicities itself, so their rows keep a dual of 0.
void ColumnGeneration::begin_ascent(std::vector<double> guess, bool is_near) {
    const Restriction& restriction = master_.restriction();
    std::vector<Interval> rows(restriction.rows().begin(), restriction.rows().end());
    std::fill_n(rows.begin() + std::ssize(state_.model.rows), multiplicities_, Interval{});
    ascent_.emplace(std::move(rows), std::move(guess), is_near);
}

void ColumnGeneration::ascend(Budget& budget) {
    while (ascent_ && !budget.exhausted()) {
        Duals duals{ascent_->trial()};
        Round round;
        const double bound = price_and_bound(duals, round, budget);
        trials_cut_short_ = bound == -unlimited ? trials_cut_short_ + 1 : 0;
        if (bound == -unlimited && budget.exhausted() && trials_cut_short_ <= most_trials_cut_short)
            return;
        smoothing_.record(duals, bound);
        ascent_->record(bound, pricers_.sums_of(round, duals));
        if (bound > -unlimited && !ascent_->has_converged() && !state_.incumbent.cuts_off(bound_))
            continue;
        if (!box_.exists() && bound > -unlimited) {
            root_centre_ = smoothing_.centre();
            box_ = Box(root_centre_.rows);
        }
        end_ascent();
    }
}

void ColumnGeneration::end_ascent() {
    ascent_.reset();
    box_.narrow();
    if (box_.exists())
        master_.set_box(smoothing_.centre().rows, box_.radius());
}

double ColumnGeneration::price_and_bound(const Duals& duals, Round& round, Budget& budget) {
    round = timed(state_.progress.pricing_seconds, [&] { return pricers_.price(duals, budget); });
    const double bound =
        lower_bound(state_.model, state_.pool, master_.restriction(), duals, round.least_reduced_costs);
    is_converging_ = std::ranges::count(round.least_reduced_costs, -unlimited) == 0;
    if (bound > bound_ && state_.options.keep_proof)
        keep_evidence(bound, round, duals);
    bound_ = std::max(bound_, bound);
    if (on_priced_)
        on_priced_();
    return bound;
}

ColumnGeneration::Stop ColumnGeneration::run(Budget& budget, double goal) {
    const auto is_cut_off = [&] {
        return bound_ == unlimited || (state_.options.early_termination && state_.incumbent.cuts_off(bound_));
    };
    ascend(budget);
    if (ascent_)
        return Stop::paused;
    while (!is_cut_off()) {
        if (!timed(state_.progress.master_seconds, [&] { return master_.solve(budget); }))
            return Stop::failed;
        if (has_enough(goal))
            break;
        if (budget.exhausted())
            return Stop::paused;
        if (!find_columns(budget, goal) && !is_cut_off()) {
            if (has_enough(goal))
                break;
            if (master_.leans_on_box() && !budget.deadline().passed()) {
                box_.widen();
                master_.set_box(smoothing_.centre().rows, box_.radius());
                continue;
            }
            if (!state_.incumbent.cuts_off(bound_))
                return budget.exhausted() ? Stop::paused : Stop::no_column;
            break;
        }
    }
    return state_.incumbent.cuts_off(bound_) ? Stop::cut_off : Stop::enough;
}

bool ColumnGeneration::has_enough(double goal) const {
    const Model& model = state_.model;
    const double value = master_.objective();
    if (!master_.is_feasible())
        return false;
    if (least_cost_above(model, value) <= goal)
        return true;
    if (model.integral_costs && state_.options.early_termination)
        return least_cost_above(model, value) <= rounded_bound(model, bound_);
    return bound_ >= value - tolerance::optimality / 4 * std::max(std::abs(value), 1.0);
}

/// Returns whether the master has gained a column that improves it. A mispricing, which finds none at the
/// smoothed duals, is tried again nearer to the master's own.
bool ColumnGeneration::find_columns(Budget& budget, double goal) {
    for (int mispricings = 0;; ++mispricings) {
        const Duals duals = smoothing_.between(master_.duals(), mispricings);
        Round round;
        const double bound = price_and_bound(duals, round, budget);
        if (state_.options.smoothing) {
            if (mispricings == 0 && is_converging_ && master_.duals().cost_weight > 0 &&
                smoothing_.has_centre())
                smoothing_.tune(rises_towards_master(round));
            smoothing_.record(duals, bound);
        }
        if (round.improves)
            return true;
        if (duals.rows == master_.duals().rows || has_enough(goal) || budget.deadline().passed() ||
            (state_.options.early_termination && state_.incumbent.cuts_off(bound_)))
            return false;
    }
}

void ColumnGeneration::keep_evidence(double bound, const Round& round, const Duals& duals) {
    const Restriction& restriction = master_.restriction();
    const std::span<const double> own = std::span(duals.rows).first(restriction.model_rows());
    evidence_ = {bound,
                 oriented(state_.model, duals.cost_weight),
                 {own.begin(), own.end()},
                 {},
                 round.least_reduced_costs};
    for (std::size_t row = own.size(); row < duals.rows.size(); ++row)
        if (duals.rows[row] != 0)
            evidence_->further_rows.push_back({*restriction.added_rows()[row - own.size()], duals.rows[row]});
}

/// The sign of a subgradient along the way from the centre: that of the Lagrangian in which each subproblem
/// uses its best column as often as the master now uses its columns.
bool ColumnGeneration::rises_towards_master(const Round& round) const {
    const Restriction& restriction = master_.restriction();
    double rise =
        worth_of_rows(restriction, master_.duals()) - worth_of_rows(restriction, smoothing_.centre());
    for (const auto& [id, value] : master_.support()) {
        const ColumnId used =
            state_.pool.is_variable(id) ? id : round.best[state_.pool.column(id).subproblem].value_or(id);
        rise += value * (restriction.reduced_cost(used, master_.duals()) -
                         restriction.reduced_cost(used, smoothing_.centre()));
    }
    return rise > 0;
}

} // namespace bap
