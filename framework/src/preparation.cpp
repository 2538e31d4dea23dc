#include "preparation.hpp"

#include "answers.hpp"
#include "restriction.hpp"
#include "solutions.hpp"
#include "validation.hpp"

#include <algorithm>
#include <cmath>

namespace bap {
namespace {

constexpr double first_work_on_least_cost = 2;
constexpr int most_tries_on_least_cost = 6; ///< Each has four times the work of the last.
constexpr int most_tries_on_promise = 4;
constexpr double least_cost_margin = 1e-9; ///< For the rounding in a pricer's bound.

Model relaxed(Model model) {
    for (Variable& variable : model.variables)
        variable.integer = false;
    for (Subproblem& subproblem : model.subproblems) {
        if (subproblem.uses.upper == unlimited && (model.maximise || subproblem.least_cost <= 0))
            throw std::invalid_argument("with `relax`, enough_uses does not count, so a subproblem needs a "
                                        "positive least_cost or a limit in uses");
        subproblem.integer = false;
        subproblem.enough_uses = unlimited;
    }
    model.separators.clear();
    model.finders.clear();
    model.integral_costs = false;
    model.known_bound = -unlimited;
    return model;
}

/// At duals of 0, a column's reduced cost is its cost.
class LeastCosts {
public:
    explicit LeastCosts(const Model& model)
        : model_(model), pool_(model), root_(model, pool_), zeros_(model.rows.size()),
          listed_(model.subproblems.size(), unlimited) {
        for (const Column& column : listed_columns(model)) {
            validate_form(normalised(column), model);
            listed_[column.subproblem] = std::min(listed_[column.subproblem], oriented(model, column.cost));
        }
    }

    /// A promise of 0 may be the default, which nobody thought about. It stands unless a column refutes it.
    [[nodiscard]] double of(std::size_t index, Budget& budget) {
        const Subproblem& subproblem = model_.subproblems[index];
        const bool is_promised = !model_.maximise && subproblem.least_cost > -unlimited;
        if (is_promised && subproblem.least_cost != 0)
            return subproblem.least_cost;
        double cheapest = listed_[index];
        double bound = subproblem.pricers.empty() ? 0 : -unlimited;
        for (int tries = 0; tries < most_tries_on_least_cost && bound == -unlimited; ++tries) {
            Budget share = budget.part(std::ldexp(first_work_on_least_cost, 2 * tries));
            const PricingProblem problem{index, zeros_, root_.ranges(), {}, {}, sign_of(model_)};
            Pricer& strongest = *subproblem.pricers.back();
            Pricing pricing = strongest.price(problem, share);
            tidy(pricing, strongest, index, model_, validate_form);
            bound = bound_of(pricing, problem);
            cheapest = std::min(cheapest, best_of(pricing, problem));
            const bool trusts = is_promised && cheapest >= 0 &&
                                (best_of(pricing, problem) < unlimited || tries + 1 >= most_tries_on_promise);
            if (bound == -unlimited)
                std::ranges::move(pricing.columns, std::back_inserter(found_));
            if (trusts || !share.exhausted() || budget.exhausted())
                break;
        }
        if (is_promised && cheapest >= 0)
            return 0;
        return std::min({bound * (1 + least_cost_margin), cheapest, 0.0});
    }

    /// The columns of heuristics, which need not find a column twice.
    [[nodiscard]] const std::vector<Column>& found() const { return found_; }

private:
    const Model& model_;
    ColumnPool pool_;
    Restriction root_;
    std::vector<double> zeros_;
    std::vector<Column> found_;
    std::vector<double> listed_; ///< By subproblem: the cost of its cheapest listed column.
};

} // namespace

std::vector<Column> listed_columns(const Model& model) {
    std::vector<Column> columns = model.columns;
    if (model.start)
        std::ranges::move(columns_of(*model.start), std::back_inserter(columns));
    return columns;
}

std::optional<Model> prepared(const Model& model, const Options& options, Budget& budget) {
    std::optional<Model> changed;
    if (options.relax)
        changed = relaxed(model);
    const auto to_change = [&]() -> Model& { return changed ? *changed : changed.emplace(model); };
    LeastCosts least_costs(model);
    for (std::size_t index = 0; index < model.subproblems.size(); ++index)
        if (const double least = least_costs.of(index, budget); least != model.subproblems[index].least_cost)
            to_change().subproblems[index].least_cost = least;
    for (const Column& column : least_costs.found())
        to_change().columns.push_back(column);
    return changed;
}

} // namespace bap
