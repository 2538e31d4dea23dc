#include "tree.hpp"

#include "bap/separator.hpp"
#include "bap/solution_finder.hpp"
#include "bounds.hpp"
#include "fractions.hpp"
#include "search_tolerances.hpp"
#include "solutions.hpp"
#include "sums.hpp"
#include "validation.hpp"

#include <algorithm>

namespace bap {
namespace {

constexpr struct {
    double plunge_gap = 0.25; ///< How far into the gap a child's bound may lie, to be searched next.
    int longest_plunge = 50;
    std::size_t depth_to_limit_uses = 10;
    int root_separations = 30;
    int node_separations = 2;
    double probe_share = 0.5; ///< Of a node's mean work, for an estimate with pricing.
    double idle_share = 0.01; ///< A visit that takes less of the round's budget is idle.
    int patience = 3;         ///< Idle visits, after which a node with open questions is branched on anyway.
} tuning;

/// With large coefficients, a value that is whole within the usual tolerance may still round to no solution.
constexpr double strict_integrality = 2 * tolerance::simplex;

constexpr double work_per_node = 0.02;

/// How far inside its interval the cut's sum lies.
double slack_of(const Cut& cut, const Relaxation& relaxation) {
    const double sum = sum_of(cut, relaxation);
    return std::min(sum - cut.sum.lower, cut.sum.upper - sum);
}

/// A class that takes all the uses of its subproblem leaves none for its other columns. Saying so spares the
/// pricers their cases.
void add_implied(Child& child, const Model& model) {
    for (std::size_t index = 0; has_plain_columns(model) && index < child.size(); ++index) {
        const auto* uses = std::get_if<ClassUses>(&child[index]);
        if (uses == nullptr || !uses->columns.subproblem ||
            *uses->columns.subproblem >= model.subproblems.size() ||
            uses->uses.lower < model.subproblems[*uses->columns.subproblem].uses.upper ||
            uses->uses.lower <= 0)
            continue;
        const ColumnClass taking = uses->columns;
        for (const auto& [row, range] : taking.components) {
            if (range.least > Range{}.least)
                child.emplace_back(
                    ClassUses{{taking.subproblem, {{row, {.most = range.least - 1}}}}, at_most(0)});
            if (range.most < Range{}.most)
                child.emplace_back(
                    ClassUses{{taking.subproblem, {{row, {.least = range.most + 1}}}}, at_most(0)});
        }
    }
}

} // namespace

Tree::Tree(const SearchState& state)
    : state_(state), rules_(state.model.branching),
      generation_(state, MasterKind::optimistic, [this] { state_.notify(event_of(Event::Kind::pricing)); }) {
    rules_.insert(rules_.end(), {plain_variables(), component_bounds()});
    root_bound_ = std::max(trivial_bound(state.model), known_bound(state.model));
    leave_open({.bound = root_bound_});
}

double Tree::rounded(double bound) const {
    return rounded_bound(state_.model, bound);
}

Event Tree::event_of(Event::Kind kind) const {
    const Master& master = generation_.master();
    return {kind, current_->depth,
            oriented(state_.model, master.is_solved() ? master.objective() : unlimited),
            oriented(state_.model, generation_.bound())};
}

bool Tree::is_at_node_limit() const {
    return state_.progress.nodes >= state_.options.node_limit && !current_ && parked_.empty() &&
           std::ranges::none_of(open_, [](const auto& entry) { return entry.second.is_begun; });
}

void Tree::search(double safe_value, double most_per_verification, Budget& budget) {
    if (std::exchange(has_stalled_, false))
        verification_.raise_allowance(most_per_verification);
    for (Node& node : std::exchange(parked_, {}))
        leave_open(std::move(node));

    const double idle_work = tuning.idle_share * budget.left();
    while (!budget.exhausted() && !state_.incumbent.is_within(state_.options.gap_limit) &&
           (current_ || pick_node())) {
        const double spent_before = budget.spent();
        Step step = process(safe_value, budget);
        work_on_nodes_ += budget.spent() - spent_before;
        if (step == Step::park) {
            current_->idle_visits = budget.spent() - spent_before < idle_work ? current_->idle_visits + 1 : 0;
            step = current_->idle_visits > tuning.patience ? Step::branch : Step::park;
        }
        const Event event = event_of(Event::Kind::node);
        if (step == Step::close)
            least_closed_ = std::min(least_closed_, std::exchange(current_, {})->bound);
        else if (step == Step::branch && !branch(budget))
            step = Step::park;
        if (step == Step::park)
            parked_.push_back(*std::exchange(current_, {}));
        report_bound();
        if (step == Step::close || step == Step::branch)
            state_.notify(event);
    }
}

bool Tree::pick_node() {
    const bool may_begin = state_.progress.nodes < state_.options.node_limit;
    for (auto entry = open_.end(); entry != open_.begin();) {
        Node& node = (--entry)->second;
        if (node.depth > 0 && state_.incumbent.cuts_off(node.bound)) {
            least_closed_ = std::min(least_closed_, node.bound);
            entry = open_.erase(entry);
        } else if (may_begin || node.is_begun) {
            plunged_ = 0;
            move_to(std::move(open_.extract(entry).mapped()));
            return true;
        }
    }
    report_bound();
    return false;
}

Restriction Tree::restriction_of(const Node& node) const {
    std::vector<const Path*> steps;
    for (const Path* step = node.path.get(); step != nullptr; step = step->parent.get())
        steps.push_back(step);
    Restriction restriction = state_.incumbent.root();
    std::ranges::reverse(steps);
    for (const Path* step : steps)
        for (const SharedDecision& decision : step->decisions)
            restriction.impose(decision);
    for (const SharedDecision& cut : node.cuts)
        restriction.impose(cut);
    return restriction;
}

void Tree::move_to(Node node) {
    state_.progress.nodes += std::exchange(node.is_begun, true) ? 0 : 1;
    restrict_to(node);
    current_ = std::move(node);
}

void Tree::restrict_to(const Node& node) {
    root_rows_ = state_.incumbent.root().rows().size();
    if (Restriction restriction = restriction_of(node); restriction.is_contradictory())
        generation_.restrict_to(state_.incumbent.root(), unlimited);
    else
        generation_.restrict_to(std::move(restriction), node.bound);
}

/// The paper's Algorithm 2: price the optimistic master, verify what it uses, and repeat.
Tree::Step Tree::process(double safe_value, Budget& budget) {
    using Stop = ColumnGeneration::Stop;
    budget.spend(work_per_node);
    state_.heed_cutoff();
    Step step = Step::again;
    while (step == Step::again) {
        if (lacks_lazy_constraints())
            restrict_to(*current_);
        const Stop stop = generation_.run(budget);
        const Master& master = generation_.master();
        current_->bound = generation_.bound();
        if (std::optional<DualBound> evidence = generation_.take_evidence())
            log_.record(current_->entry, std::move(*evidence));
        if (current_->depth == 0) {
            root_bound_ = current_->bound;
            has_priced_root_ = has_priced_root_ || stop != Stop::paused;
            if (master.is_solved() && master.is_feasible())
                root_ = master.relaxation();
        }
        report_bound();
        if (stop == Stop::cut_off)
            return Step::close;
        if (stop == Stop::paused)
            return Step::pause;
        if (stop == Stop::failed || !master.is_feasible())
            return Step::park;
        step = settle_relaxation(stop == Stop::enough, safe_value, budget);
    }
    return step;
}

Tree::Step Tree::settle_relaxation(bool is_priced, double safe_value, Budget& budget) {
    using Outcome = LazyVerification::Outcome;
    const Amounts support = generation_.master().support();
    const bool is_whole = !has_fractions(tolerance::integrality);
    // The safe master's solution is one of the root's, so no refutation lifts the root beyond it.
    const bool has_safe_bound =
        !is_cheaper(state_.model, rounded(current_->bound), least_cost_above(state_.model, safe_value));
    const bool may_skip =
        current_->depth == 0 && has_safe_bound && !is_whole && state_.options.early_termination;

    const Outcome outcome =
        may_skip ? Outcome::settled : verification_.verify_support(state_, support, budget);
    if (outcome == Outcome::progress)
        return budget.exhausted() ? Step::pause : Step::again;
    has_stalled_ = has_stalled_ || outcome == Outcome::stalled;
    const bool is_solution = state_.incumbent.offer(support) == Incumbent::Offer::solution;
    if ((is_solution || ask_finders(budget)) && state_.incumbent.cuts_off(current_->bound))
        return Step::close;
    if (lacks_lazy_constraints())
        return budget.exhausted() ? Step::pause : Step::again;
    if ((is_whole && outcome == Outcome::stalled) || !is_priced ||
        (outcome == Outcome::stalled && current_->depth == 0))
        return Step::park;
    return add_cuts(budget) ? Step::again : Step::branch;
}

/// Returns whether any had a solution.
bool Tree::ask_finders(Budget& budget) {
    if (!state_.options.primal_heuristics)
        return false;
    bool has_found = false;
    for (const auto& finder : state_.model.finders) {
        const std::optional<Solution> found =
            finder->find(generation_.master().relaxation(), state_.incumbent.solution(), budget);
        if (!found)
            continue;
        if (found->variables.size() != state_.pool.variables())
            throw PluginError("a solution finder's answer needs one value per plain variable");
        if (state_.incumbent.offer(amounts_of(*found, state_.pool)) == Incumbent::Offer::misses_rows)
            throw PluginError("a solution finder's answer does not satisfy the rows");
        has_found = true;
    }
    return has_found;
}

/// Returns whether there were any.
bool Tree::add_cuts(Budget& budget) {
    if (state_.model.separators.empty() ||
        current_->separations++ >= (current_->depth == 0 ? tuning.root_separations : tuning.node_separations))
        return false;
    const Relaxation relaxation = generation_.master().relaxation();
    std::vector<SharedDecision> violated;
    for (const auto& separator : state_.model.separators) {
        Separator& asked = *separator;
        for (Cut& cut : asked.separate(relaxation, budget)) {
            auto decision = std::make_shared<const Decision>(std::move(cut));
            validate(*decision, state_.model);
            if (state_.checker.is_enabled())
                state_.checker.check_cut(name_of_plugin(asked), std::get<Cut>(*decision),
                                         state_.incumbent.solution());
            if (slack_of(std::get<Cut>(*decision), relaxation) < -tolerance::cut_violation)
                violated.push_back(std::move(decision));
        }
    }
    if (violated.empty())
        return false;
    drop_slack_cuts(relaxation);
    current_->cuts.insert(current_->cuts.end(), violated.begin(), violated.end());
    restrict_to(*current_);
    return true;
}

void Tree::drop_slack_cuts(const Relaxation& relaxation) {
    std::erase_if(current_->cuts, [&](const SharedDecision& cut) {
        return slack_of(std::get<Cut>(*cut), relaxation) > tolerance::cut_violation;
    });
}

bool Tree::has_fractions(double integrality) const {
    return std::ranges::any_of(generation_.master().support(), [&](const auto& used) {
        return state_.pool.is_integer(used.first) && is_fractional(used.second, integrality);
    });
}

/// Deep in the tree, a subproblem that the LP uses more than enough gets its row, or branching might not end.
Branching Tree::limit_on_uses() const {
    std::vector<double> uses(state_.model.subproblems.size());
    for (const auto& [id, value] : generation_.master().support())
        if (!state_.pool.is_variable(id))
            uses[state_.pool.column(id).subproblem] += value;
    for (std::size_t index = 0; current_->depth >= tuning.depth_to_limit_uses && index < uses.size(); ++index)
        if (const double enough = state_.model.subproblems[index].enough_uses; uses[index] > enough + 0.5)
            return {{ClassUses{{.subproblem = index}, at_most(enough)}}};
    return {};
}

/// A child's LP value after some pricing. The node's own master stays as it is, and the columns stay in the
/// pool.
double Tree::probe(Restriction child, Budget& budget) {
    if (child.is_contradictory())
        return unlimited;
    if (!probing_)
        probing_.emplace(state_, MasterKind::optimistic);
    probing_->probe_near(generation_, std::move(child));
    Budget share = budget.advance(
        std::min(tuning.probe_share * work_on_nodes_ / static_cast<double>(state_.progress.nodes),
                 state_.budget.left()));
    if (probing_->run(share) == ColumnGeneration::Stop::cut_off)
        return probing_->bound();
    const Master& master = probing_->master();
    return master.is_solved() ? master.lp_value() : probing_->bound();
}

/// Empty if no rule applies.
Branching Tree::choose_branching(double integrality, Budget& budget) {
    const Master& master = generation_.master();
    const Relaxation relaxation = master.relaxation();
    const auto narrowed_to = [&](const Child& child) {
        Restriction narrower = master.restriction();
        for (const Decision& decision : child) {
            validate(decision, state_.model);
            narrower.impose(std::make_shared<const Decision>(decision));
        }
        return narrower;
    };
    const auto estimate = [&](const Child& child) {
        return oriented(state_.model, master.estimate(narrowed_to(child), budget));
    };
    const auto priced_estimate = [&](const Child& child) {
        return oriented(state_.model, probe(narrowed_to(child), budget));
    };
    for (const auto& rule : rules_) {
        std::vector<Branching> candidates = rule->propose(
            {state_.model, relaxation, current_->depth, integrality, estimate, priced_estimate});
        if (candidates.empty())
            continue;
        if (candidates.front().empty())
            throw std::invalid_argument("a branching needs at least one child");
        for (const Child& child : candidates.front())
            for (const Decision& decision : child)
                validate(decision, state_.model);
        if (state_.checker.is_enabled())
            state_.checker.check_branching(*rule, candidates.front(), master.restriction(), master.support());
        drop_slack_cuts(relaxation);
        return std::move(candidates.front());
    }
    return {};
}

/// Replaces the current node by its children, if it can have any.
bool Tree::branch(Budget& budget) {
    const Master& master = generation_.master();
    if (!master.is_solved() || !state_.incumbent.may_improve(master.objective()))
        return false;
    Branching branching = limit_on_uses();
    for (const double integrality : {tolerance::integrality, strict_integrality})
        if (branching.empty() && has_fractions(integrality))
            branching = choose_branching(integrality, budget);
    if (branching.empty())
        return false;

    const Node parent = *std::exchange(current_, {});
    const double best = open_.empty() ? parent.bound : open_.rbegin()->first;
    // With no solution yet, an endless gap would allow an endless plunge.
    const double gap = std::min(state_.incumbent.target() - best, std::max(std::abs(best), 1.0));
    const bool plunges = ++plunged_ <= tuning.longest_plunge &&
                         state_.progress.nodes < state_.options.node_limit &&
                         parent.bound - best <= tuning.plunge_gap * gap;
    for (std::size_t index = branching.size(); index-- > 0;) {
        Path path{parent.path, {}};
        add_implied(branching[index], state_.model);
        for (Decision& decision : branching[index])
            path.decisions.push_back(std::make_shared<const Decision>(std::move(decision)));
        const ProofLog::Id entry = log_.add_child(parent.entry, path.decisions);
        Node child{std::make_shared<const Path>(std::move(path)),
                   parent.cuts,
                   parent.bound,
                   parent.depth + 1,
                   parent.idle_visits,
                   entry};
        if (index == 0 && plunges)
            move_to(std::move(child));
        else
            leave_open(std::move(child));
    }
    return true;
}

void Tree::report_bound() {
    double least = std::min(least_closed_, current_ ? current_->bound : unlimited);
    if (!open_.empty())
        least = std::min(least, open_.rbegin()->first);
    for (const Node& node : parked_)
        least = std::min(least, node.bound);
    state_.incumbent.raise_bound(least);
}

} // namespace bap
