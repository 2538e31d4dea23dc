#include "case_search.hpp"

#include "answers.hpp"
#include "parallel.hpp"
#include "search_tolerances.hpp"
#include "validation.hpp"

#include <algorithm>
#include <cmath>

namespace bap {
namespace {

/// Charged for each call, so that a pricer which spends nothing cannot keep a budget alive for ever.
constexpr double work_per_call = 2e-3;

bool is_inside(const Range& inner, const Range& outer) {
    return inner.least >= outer.least && inner.most <= outer.most;
}

Range intersection(const Range& a, const Range& b) {
    return {std::max(a.least, b.least), std::min(a.most, b.most)};
}

/// How the columns within some ranges lie to a class.
struct Overlap {
    Overlap(std::span<const Range> ranges, std::size_t subproblem, const ColumnClass& columns)
        : is_empty(columns.subproblem.value_or(subproblem) != subproblem) {
        for (const ColumnClass::Component& component : columns.components) {
            const Range common = intersection(ranges[component.row], component.range);
            is_empty = is_empty || common.least > common.most;
            if (!is_inside(ranges[component.row], component.range)) {
                ++open_components;
                last_open = &component;
            }
        }
    }

    [[nodiscard]] bool is_total() const { return !is_empty && open_components == 0; }

    bool is_empty;
    int open_components = 0; ///< Those that the ranges do not imply.
    const ColumnClass::Component* last_open = nullptr;
};

/// Keeps the part of `range` outside `forbidden`, if that is one piece. They overlap, but not totally.
bool exclude(Range& range, const Range& forbidden) {
    if (forbidden.least <= range.least)
        range.least = forbidden.most + 1;
    else if (forbidden.most >= range.most)
        range.most = forbidden.least - 1;
    else
        return false;
    return true;
}

} // namespace

CaseSearch::CaseSearch(const SearchState& state, const Restriction& restriction, const Duals& duals)
    : state_(state), restriction_(restriction), duals_(duals) {
    for (const ColumnClass& columns : restriction.forbidden())
        charges_.push_back({&columns, unlimited});
    for (std::size_t index = 0; index < restriction.added_rows().size(); ++index) {
        const double dual = duals.rows[restriction.model_rows() + index];
        if (const auto* cut = std::get_if<Cut>(restriction.added_rows()[index].get()))
            cuts_.push_back({cut, dual});
        else if (dual != 0)
            charges_.push_back({&std::get<ClassUses>(*restriction.added_rows()[index]).columns, -dual});
    }
}

/// Narrows the ranges by what the forbidden classes imply, and sums the charges that a column meets at best.
/// Returns whether any column may be left.
bool CaseSearch::settle(Case& each, std::size_t subproblem) const {
    for (bool narrowed = true; narrowed;) {
        narrowed = false;
        each.least_charge = 0;
        for (const auto& [columns, amount] : charges_) {
            const Overlap overlap(each.ranges, subproblem, *columns);
            if (overlap.is_empty)
                continue;
            if (overlap.is_total() || amount < 0)
                each.least_charge += amount;
            else if (amount == unlimited && overlap.open_components == 1)
                narrowed = exclude(each.ranges[overlap.last_open->row], overlap.last_open->range) || narrowed;
        }
    }
    return each.least_charge < unlimited;
}

PricingProblem CaseSearch::problem(const Case& each, std::size_t subproblem) const {
    return {.subproblem = subproblem,
            .duals = std::span(duals_.rows).first(restriction_.model_rows()),
            .ranges = each.ranges,
            .pairs = restriction_.pairs(),
            .cuts = cuts_,
            .cost_weight = oriented(state_.model, duals_.cost_weight),
            .bonus = -each.least_charge};
}

void CaseSearch::add_to_pool(Pricing& pricing, std::vector<ColumnId>& ids) const {
    for (Column& column : pricing.columns)
        ids.push_back(state_.pool.add_found(std::move(column), ColumnStatus::verified));
    for (Column& column : pricing.unverified)
        ids.push_back(state_.pool.add_found(std::move(column), ColumnStatus::unverified));
}

/// Raises the case's bound, and returns the pricer's best column if its reduced cost seems negative.
const Column* CaseSearch::note(Search& search, const PricingProblem& asked, Pricing pricing) const {
    tidy(pricing, *search.task.pricer, asked.subproblem, state_.model, validate);
    const double bound = bound_of(pricing, asked);
    state_.checker.check_pricing(*search.task.pricer, asked, pricing, bound);
    search.asked.bound = std::max(search.asked.bound, bound - search.asked.least_charge);

    Outcome& outcome = search.outcome;
    const std::size_t first = outcome.columns.size();
    add_to_pool(pricing, outcome.columns);
    const Column* best = nullptr;
    double least = -tolerance::reduced_cost;
    for (const ColumnId id : std::span(outcome.columns).subspan(first)) {
        if (const double cost = asked.reduced_cost(state_.pool.column(id)); cost < least) {
            least = cost;
            best = &state_.pool.column(id);
        }
    }
    return best;
}

/// Of the classes that the case leaves open, the one by which the column fares worst against expectation.
const CaseSearch::Charge* CaseSearch::charge_to_blame(const Case& each, const Column& column) const {
    const Charge* worst = nullptr;
    for (const Charge& charge : charges_) {
        if (charge.columns->contains(column) != (charge.amount > 0) ||
            (worst != nullptr && std::abs(charge.amount) <= std::abs(worst->amount)))
            continue;
        if (const Overlap overlap(each.ranges, column.subproblem, *charge.columns);
            !overlap.is_empty && !overlap.is_total())
            worst = &charge;
    }
    return worst;
}

/// Into cases that each lie wholly inside or wholly outside the class.
std::vector<CaseSearch::Case> CaseSearch::split(Case each, const ColumnClass& columns,
                                                std::size_t subproblem) const {
    std::vector<Case> cases;
    const auto add = [&](std::size_t row, const Range& range) {
        cases.push_back(each);
        cases.back().ranges[row] = intersection(each.ranges[row], range);
    };
    for (const auto& [row, range] : columns.components) {
        if (each.ranges[row].least < range.least)
            add(row, {.most = range.least - 1});
        if (each.ranges[row].most > range.most)
            add(row, {.least = range.most + 1});
        each.ranges[row] = intersection(each.ranges[row], range);
    }
    cases.push_back(std::move(each));
    std::vector<Case> settled;
    for (Case& part : cases)
        if (std::ranges::all_of(part.ranges, [](const Range& range) { return range.least <= range.most; }) &&
            settle(part, subproblem))
            settled.push_back(std::move(part));
    return settled;
}

CaseSearch::Search CaseSearch::begin(const Task& task) const {
    return {task, split({{restriction_.ranges().begin(), restriction_.ranges().end()}}, {}, task.subproblem)};
}

/// The next question, which stays valid until its answer is taken. Only the deadline ends the search early:
/// it cannot be resumed, and the next duals would start it afresh.
std::optional<PricingProblem> CaseSearch::next(Search& search, Budget& budget) const {
    std::vector<Case>& open = search.open;
    if (open.empty())
        return std::nullopt;
    if (search.has_found || budget.deadline().passed() || open.front().least_reduced_cost() >= 0) {
        double& least = search.outcome.least_reduced_cost;
        least = std::min(least, open.front().least_reduced_cost());
        open.clear();
        return std::nullopt;
    }
    std::ranges::pop_heap(open, std::greater{}, &Case::least_reduced_cost);
    search.asked = std::move(open.back());
    open.pop_back();
    const PricingProblem asked = problem(search.asked, search.task.subproblem);
    budget.spend(work_per_call);
    state_.checker.probe(*search.task.pricer, asked, budget);
    return asked;
}

void CaseSearch::take(Search& search, const PricingProblem& asked, Pricing pricing) const {
    Outcome& outcome = search.outcome;
    const std::size_t first = outcome.columns.size();
    const Column* best = note(search, asked, std::move(pricing));
    search.has_found = std::ranges::any_of(std::span(outcome.columns).subspan(first), [&](ColumnId id) {
        return restriction_.reduced_cost(id, duals_) < -tolerance::reduced_cost && restriction_.allows(id);
    });
    const Charge* blamed = best == nullptr || search.has_found || search.asked.bound == -unlimited
                               ? nullptr
                               : charge_to_blame(search.asked, *best);
    if (blamed == nullptr) {
        outcome.least_reduced_cost = std::min(outcome.least_reduced_cost, search.asked.least_reduced_cost());
        return;
    }
    for (Case& part : split(std::move(search.asked), *blamed->columns, search.task.subproblem)) {
        search.open.push_back(std::move(part));
        std::ranges::push_heap(search.open, std::greater{}, &Case::least_reduced_cost);
    }
}

/// Each search that has a question left gets one answer. Returns whether there was any.
bool CaseSearch::ask_together(std::vector<Search>& searches, Budget& budget) const {
    std::vector<Search*> asking;
    std::vector<PricerCall> calls;
    for (Search& search : searches) {
        if (const std::optional<PricingProblem> asked = next(search, budget)) {
            asking.push_back(&search);
            calls.push_back({search.task.pricer, *asked});
        }
    }
    call_in_parallel(calls, state_.options.pricing_threads, budget);
    for (std::size_t index = 0; index < calls.size(); ++index)
        take(*asking[index], calls[index].problem, std::move(calls[index].answer));
    return !calls.empty();
}

std::vector<CaseSearch::Outcome> CaseSearch::price(std::span<const Task> tasks, Budget& budget) const {
    std::vector<Search> searches;
    for (const Task& task : tasks)
        searches.push_back(begin(task));
    for (bool goes_on = state_.options.pricing_threads > 1; goes_on;)
        goes_on = ask_together(searches, budget);
    std::vector<Outcome> outcomes;
    for (Search& search : searches) {
        while (const std::optional<PricingProblem> asked = next(search, budget))
            take(search, *asked, search.task.pricer->price(*asked, budget));
        outcomes.push_back(std::move(search.outcome));
    }
    return outcomes;
}

std::vector<ColumnId> CaseSearch::price_heuristically(Pricer& pricer, Budget& budget) const {
    const Case all{{restriction_.ranges().begin(), restriction_.ranges().end()}};
    PricingProblem asked = problem(all, 0);
    for (std::size_t subproblem = 0; !charges_.empty() && subproblem < state_.model.subproblems.size();
         ++subproblem) {
        Case own = all;
        if (settle(own, subproblem))
            asked.bonus = subproblem == 0 ? -own.least_charge : std::max(asked.bonus, -own.least_charge);
    }
    budget.spend(work_per_call);
    Pricing pricing = pricer.price(asked, budget);
    tidy(pricing, pricer, std::nullopt, state_.model, validate);
    if (state_.checker.is_enabled())
        state_.checker.check_existing("heuristic " + name_of_plugin(pricer), pricing.columns);
    std::vector<ColumnId> ids;
    add_to_pool(pricing, ids);
    return ids;
}

} // namespace bap
