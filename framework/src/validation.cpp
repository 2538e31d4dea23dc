#include "validation.hpp"

#include "bap/solve.hpp"
#include "fractions.hpp"
#include "traits.hpp"

#include <algorithm>
#include <cmath>
#include <sstream>

namespace bap {
namespace {

constexpr double largest_number = 1e20; ///< Clp refuses a matrix with a larger element.
constexpr double fatal_cost = 1e25;     ///< From here on, Clp aborts the program.

[[noreturn]] void refuse_size(double number, const char* name, const char* relation, double limit) {
    std::ostringstream message;
    message << name << " must be finite and " << relation << ' ' << limit << " in size, but is " << number
            << "; scale the model";
    throw std::invalid_argument(message.str());
}

void require(bool condition, const char* message) {
    if (!condition)
        throw std::invalid_argument(message);
}

bool is_proper(const Interval& interval) {
    return interval.lower <= interval.upper && interval.lower < unlimited && interval.upper > -unlimited;
}

/// A far end that only permits, such as an upper end of 1e30, is as harmless as an infinite one.
void require_within_reach(const Interval& interval, const char* name) {
    if (interval.lower > 0)
        require_moderate(interval.lower, name);
    if (interval.upper < 0)
        require_moderate(interval.upper, name);
}

void validate_entries(double cost, const std::vector<Entry>& entries, const Model& model) {
    if (!(std::abs(cost) < fatal_cost))
        refuse_size(cost, "a cost", "below", fatal_cost);
    require(!model.integral_costs || is_whole(cost),
            "a cost is fractional, but the model has integral_costs");
    for (const Entry& entry : entries) {
        require(entry.row < model.rows.size(), "an entry names a row that the model does not have");
        require_moderate(entry.coefficient, "a coefficient");
    }
}

void validate(const Variable& variable, const Model& model) {
    validate_entries(variable.cost, variable.entries, model);
    require(is_proper(variable.values), "a plain variable's values are an empty interval");
    require_within_reach(variable.values, "a plain variable's bound");
    require(!variable.integer || (is_whole(variable.values.lower) && is_whole(variable.values.upper)),
            "an integer variable needs whole numbers as bounds");
    require(!model.integral_costs || variable.integer || variable.cost == 0,
            "a continuous variable has a cost, but the model has integral_costs");
}

void validate(const Subproblem& subproblem, const Model& model) {
    require(std::ranges::count(subproblem.pricers, nullptr) == 0, "a pricer is null");
    require(is_proper(subproblem.uses) && subproblem.uses.upper >= 0,
            "a subproblem's uses are an empty interval");
    require(subproblem.enough_uses >= std::max(subproblem.uses.lower, 0.0),
            "a subproblem's enough_uses is below its uses");
    require_within_reach(subproblem.uses, "an end of a subproblem's uses");
    require(subproblem.least_cost < unlimited, "a subproblem's least_cost must be finite, or -unlimited");
    require(subproblem.integer || !model.hereditary, "a hereditary model cannot have continuous columns");

    const bool is_limited = std::min(subproblem.uses.upper, subproblem.enough_uses) < unlimited;
    require(is_limited || !model.maximise,
            "in a model that maximises, a subproblem needs a limit in uses or enough_uses, to give bounds");
    require(is_limited || subproblem.least_cost > 0,
            "a subproblem needs a positive least_cost, or a limit in uses or enough_uses, to give bounds");
}

} // namespace

void require_moderate(double number, const char* name) {
    if (!(std::abs(number) <= largest_number))
        refuse_size(number, name, "at most", largest_number);
}

void Options::validate() const {
    require(time_limit >= 0, "time_limit must not be negative");
    require(work_limit >= 0, "work_limit must not be negative");
    require(gap_limit >= 0, "gap_limit must not be negative");
    require(pricing_threads > 0, "pricing_threads must be at least 1");
    require(node_limit > 0, "node_limit must be at least 1");
}

void validate(const Model& model) {
    require(std::ranges::all_of(model.rows, is_proper), "a row is an empty interval");
    for (const Interval& row : model.rows)
        require_within_reach(row, "an end of a row");
    for (const Variable& variable : model.variables)
        validate(variable, model);
    for (const Subproblem& subproblem : model.subproblems)
        validate(subproblem, model);
    require(std::ranges::count(model.heuristics, nullptr) == 0, "a heuristic is null");
    require(model.heuristics.empty() ||
                std::ranges::any_of(model.subproblems,
                                    [](const Subproblem& each) { return !each.pricers.empty(); }),
            "with no pricer, a model has just the columns that it lists; make the heuristic a subproblem's "
            "pricer");
    require(std::ranges::count(model.branching, nullptr) == 0, "a branching rule is null");
    require(std::ranges::count(model.separators, nullptr) == 0, "a separator is null");
    require(std::ranges::count(model.finders, nullptr) == 0, "a solution finder is null");
    require(std::ranges::count(model.lazy_separators, nullptr) == 0, "a lazy separator is null");
    require(model.lazy_separators.empty() || !model.hereditary,
            "a hereditary model cannot have lazy constraints, which a lowered column might break");
    require(model.dual_guess.empty() || model.dual_guess.size() == model.rows.size(),
            "dual_guess needs one dual per row");
    for (std::size_t row = 0; row < model.dual_guess.size(); ++row) {
        const double dual = model.dual_guess[row];
        require(dual == 0 || std::isfinite(dual * (dual > 0 ? model.rows[row].lower : model.rows[row].upper)),
                "a dual_guess may be positive only for a row with a lower end, and negative only for one "
                "with an upper end");
    }
    require(!model.start || model.start->variables.size() == model.variables.size(),
            "the start solution needs one value per plain variable");
}

void validate(const Column& column, const Model& model) {
    validate_form(column, model);
    if (sign_of(model) * column.cost < model.subproblems[column.subproblem].least_cost)
        throw std::invalid_argument(
            model.maximise ? "a column's profit exceeds the bound that its pricer gave at duals of 0"
                           : "a column costs less than its subproblem's least_cost; with -unlimited, the "
                             "engine works that out");
}

void validate_form(const Column& column, const Model& model) {
    validate_entries(column.cost, column.entries, model);
    require(column.subproblem < model.subproblems.size(),
            "a column names a subproblem that the model does not have");
    require(!model.integral_costs || model.subproblems[column.subproblem].integer || column.cost == 0,
            "a continuous column has a cost, but the model has integral_costs");
    require(std::ranges::none_of(column.data, [](double datum) { return std::isnan(datum); }),
            "a column's data must be numbers");
    for (const Entry& entry : column.entries)
        require(!model.hereditary || model.rows[entry.row].lower <= 0 ||
                    (entry.coefficient >= 0 && is_whole(entry.coefficient)),
                "a coefficient is negative or fractional, but the model is hereditary");
}

void validate(const Decision& decision, const Model& model) {
    const auto require_row = [&](std::size_t row) {
        require(row < model.rows.size(), "a decision names a row that the model does not have");
    };
    const auto require_variable = [&](std::size_t variable) {
        require(variable < model.variables.size(),
                "a decision names a variable that the model does not have");
    };
    if (const auto* pair = std::get_if<Pair>(&decision)) {
        require_row(pair->first);
        require_row(pair->second);
    } else if (const auto* bounds = std::get_if<VariableBounds>(&decision)) {
        require_variable(bounds->variable);
        require(is_proper(bounds->values), "a decision has an empty interval");
        require_within_reach(bounds->values, "a decision's bound");
    } else if (const auto* uses = std::get_if<ClassUses>(&decision)) {
        for (const ColumnClass::Component& component : uses->columns.components)
            require_row(component.row);
        require(is_proper(uses->uses), "a decision has an empty interval");
        require_within_reach(uses->uses, "an end of a decision's uses");
    } else {
        const Cut& cut = std::get<Cut>(decision);
        for (const Cut::Term& term : cut.variables) {
            require_variable(term.variable);
            require_moderate(term.coefficient, "a cut's coefficient");
        }
        require(is_proper(cut.sum), "a cut has an empty interval");
        require_within_reach(cut.sum, "an end of a cut");
    }
}

} // namespace bap
