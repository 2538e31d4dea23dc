#include "diving.hpp"

#include "bounds.hpp"
#include "fractions.hpp"
#include "search_tolerances.hpp"

#include <algorithm>

namespace bap {
namespace {

constexpr struct {
    double pricing_share = 0.1; ///< Of the budget, for a step whose pricers might go on for ever.
    std::size_t steps_per_row = 20;
    std::size_t spare_steps = 100;
    double greed = 4; ///< After the first dive, a column's chance grows with this power of its fraction.
} tuning;

} // namespace

void Diving::run(double root_value, int most_dives, Budget& budget) {
    const double pricing_work = tuning.pricing_share * budget.left();
    for (int begun = 0; !budget.exhausted() && state_.incumbent.may_improve(root_value);) {
        const Restriction& root = state_.incumbent.root();
        if (!path_.empty() && path_.front().restriction.rows().size() < root.rows().size())
            path_.clear(); // it lacks a lazy constraint
        if (path_.empty()) {
            if (++begun > most_dives)
                return;
            path_.push_back({root, state_.incumbent.bound(), least_cost_above(state_.model, root_value), {}});
            retreat_ = 1;
            ++dives_;
        }
        if (!advance(pricing_work, budget))
            backtrack();
    }
}

void Diving::begin_with(const Amounts& kept) {
    Restriction rest = state_.incumbent.root();
    for (const auto& [id, amount] : kept)
        if (!state_.pool.is_variable(id) && state_.pool.is_integer(id) && std::round(amount) > 0)
            rest.fix(id, std::round(amount));
    if (rest.fixed().empty())
        return;
    path_ = {{std::move(rest), state_.incumbent.bound(), -unlimited, {}}};
    retreat_ = 1;
}

/// Solves the last step, and makes the next. Returns false at a dead end.
bool Diving::advance(double pricing_work, Budget& budget) {
    using Stop = ColumnGeneration::Stop;
    Step& step = path_.back();
    safe_.restrict_to(step.restriction, step.bound);
    Budget share = budget.advance(pricing_work);
    Stop stop = safe_.run(share, step.goal);
    if (stop == Stop::paused && safe_.is_converging())
        stop = safe_.run(budget, step.goal);
    step.bound = safe_.bound();
    if (stop == Stop::paused && safe_.is_converging())
        return true;
    return stop != Stop::cut_off && stop != Stop::failed &&
           state_.incumbent.may_improve(safe_.master().objective()) &&
           path_.size() < tuning.spare_steps + tuning.steps_per_row * step.restriction.rows().size() &&
           descend();
}

bool Diving::descend() {
    const ColumnPool& pool = state_.pool;
    Step& step = path_.back();
    Amounts open = safe_.master().support();
    Amounts all = step.restriction.fixed();
    for (const auto& [id, value] : open)
        all[id] += value;
    if (state_.incumbent.offer(all) == Incumbent::Offer::solution &&
        !state_.incumbent.may_improve(safe_.master().objective()))
        return false;

    std::erase_if(open, [&](const auto& used) {
        return !pool.is_integer(used.first) || std::abs(used.second) <= tolerance::integrality;
    });
    int highest = std::numeric_limits<int>::min();
    for (const auto& [id, value] : open)
        highest = std::max(highest, pool.priority(id));
    std::erase_if(open, [&](const auto& used) { return pool.priority(used.first) < highest; });

    Step next{step.restriction, step.bound, least_cost_above(state_.model, safe_.master().objective()),
              step.tabu};
    std::erase_if(open, [&](const auto& used) { return std::ranges::count(step.tabu, used.first) > 0; });
    bool has_whole_parts = false;
    for (const auto& [id, value] : open) {
        if (const double whole = std::floor(value + tolerance::integrality); whole != 0) {
            next.restriction.fix(id, whole);
            step.chosen = id;
            has_whole_parts = true;
        }
    }
    if (!has_whole_parts) {
        const std::optional<ColumnId> chosen = choose(open);
        if (!chosen)
            return false;
        next.restriction.fix(step.chosen = *chosen, 1);
    }
    path_.push_back(std::move(next));
    return true;
}

std::optional<ColumnId> Diving::choose(const Amounts& candidates) const {
    std::vector<ColumnId> ids;
    std::vector<double> weights;
    for (const auto& [id, value] : candidates) {
        ids.push_back(id);
        weights.push_back(std::pow(value, tuning.greed));
    }
    if (ids.empty())
        return std::nullopt;
    if (dives_ == 1)
        return ids[static_cast<std::size_t>(std::ranges::max_element(weights) - weights.begin())];
    return ids[std::discrete_distribution<std::size_t>(weights.begin(), weights.end())(state_.random)];
}

void Diving::backtrack() {
    path_.erase(path_.end() - static_cast<std::ptrdiff_t>(std::min(retreat_, path_.size())), path_.end());
    retreat_ *= 2;
    if (!path_.empty())
        path_.back().tabu.push_back(path_.back().chosen);
}

} // namespace bap
