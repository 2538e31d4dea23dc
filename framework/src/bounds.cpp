#include "bounds.hpp"

#include "bap/tolerances.hpp"
#include "search_tolerances.hpp"

#include <algorithm>
#include <cmath>

// For any solution x and any duals y of the right signs,
//
//     cost(x) ≥ worth of the rows + Σ reduced_cost(j) · x(j).
//
// The sum is bounded subproblem by subproblem, as the least reduced cost times the most uses. Where uses are
// unlimited, y is first scaled down until no reduced cost is negative, which is Farley's bound.

namespace bap {
namespace {

/// Rounding of the engine's own sums, which are kept in extended precision where the machine has it.
constexpr long double own_rounding = 64 * std::numeric_limits<long double>::epsilon();

/// Outweighs the rounding of one difference and one quotient.
constexpr double quotient_rounding = 1e-15;

double most_uses(const Subproblem& subproblem) {
    return std::min(subproblem.uses.upper, subproblem.enough_uses);
}

/// A sum that is rounded against the bound.
struct CautiousSum {
    long double value = 0;

    void add(long double term) { value += term - tolerance::bound_rounding * std::abs(term); }
};

long double term_of_row(const Interval& row, double dual) {
    return dual == 0 ? 0 : static_cast<long double>(dual) * (dual > 0 ? row.lower : row.upper);
}

class Lagrangian {
public:
    Lagrangian(const Model& model, const ColumnPool& pool, const Restriction& restriction, const Duals& duals,
               std::span<const double> least_reduced_costs)
        : model_(model), pool_(pool), restriction_(restriction), duals_(duals), least_(least_reduced_costs) {}

    [[nodiscard]] double bound() const {
        double farley = 1;
        double needed = 1;
        for (std::size_t index = 0; index < least_.size(); ++index) {
            const Subproblem& subproblem = model_.subproblems[index];
            if (least_[index] >= 0 || subproblem.least_cost <= 0)
                continue;
            const double scale =
                subproblem.least_cost / (subproblem.least_cost - least_[index]) * (1 - quotient_rounding);
            farley = std::min(farley, scale);
            needed = most_uses(subproblem) < unlimited ? needed : std::min(needed, scale);
        }
        return restriction_.fixed_cost() +
               std::max(scaled_by(needed), farley < needed ? scaled_by(farley) : -unlimited);
    }

    /// With all costs taken as 0, a positive value is a contradiction. Only columns of unlimited subproblems
    /// can resolve it, and each of them by no more than its negative reduced cost.
    [[nodiscard]] double farkas_bound() const {
        const double excess = scaled_by(1);
        if (!(excess > 0))
            return -unlimited;
        double uses = unlimited;
        double cost = unlimited;
        bool is_noise = true;
        for (std::size_t index = 0; index < least_.size(); ++index) {
            const Subproblem& subproblem = model_.subproblems[index];
            if (least_[index] < 0 && most_uses(subproblem) == unlimited) {
                uses = std::min(uses, excess / -least_[index]);
                is_noise = is_noise && least_[index] > -tolerance::reduced_cost;
                cost = std::min(cost, subproblem.least_cost);
            }
        }
        if (uses > tolerance::infeasible_uses && is_noise)
            return unlimited;
        return uses * cost * (1 - tolerance::bound_rounding) + trivial_bound(model_) - forced_cost();
    }

private:
    /// The part of the trivial bound that comes from columns which a solution has to use anyway.
    [[nodiscard]] double forced_cost() const {
        double cost = 0;
        for (const Subproblem& subproblem : model_.subproblems)
            cost += std::max(subproblem.least_cost, 0.0) * std::max(subproblem.uses.lower, 0.0);
        return cost;
    }

    /// Leaves out the subproblems of unlimited uses.
    [[nodiscard]] double scaled_by(double scale) const {
        CautiousSum sum;
        for (std::size_t row = 0; row < duals_.rows.size(); ++row)
            sum.add(scale * term_of_row(restriction_.rows()[row], duals_.rows[row]));
        for (ColumnId variable = 0; variable < pool_.variables(); ++variable)
            sum.add(least_of_variable(variable, scale));
        for (std::size_t index = 0; index < least_.size(); ++index) {
            const Subproblem& subproblem = model_.subproblems[index];
            // Scaling turns a reduced cost r into scale · r + (1 − scale) · cost.
            const double least =
                scale == 1 ? least_[index] : scale * least_[index] + (1 - scale) * subproblem.least_cost;
            if (least < 0 && most_uses(subproblem) < unlimited && most_uses(subproblem) > 0)
                sum.add(static_cast<long double>(least) * most_uses(subproblem));
        }
        return static_cast<double>(sum.value);
    }

    [[nodiscard]] long double least_of_variable(ColumnId variable, double scale) const {
        const Column column = restriction_.extended(variable);
        long double cost = duals_.cost_weight * column.cost;
        long double magnitude = std::abs(cost);
        for (const Entry& entry : column.entries) {
            const long double term =
                static_cast<long double>(scale) * duals_.rows[entry.row] * entry.coefficient;
            cost -= term;
            magnitude += std::abs(term);
        }
        const bool is_noise = std::abs(cost) <= tolerance::unbounded_cost * std::max(magnitude, 1.0L);
        const auto at = [&](double value) -> long double {
            if (std::isinf(value) && !is_noise)
                return cost * value;
            if (std::isinf(value))
                value = std::copysign(tolerance::unbounded_value, value);
            return cost * value - own_rounding * magnitude * std::abs(value);
        };
        return std::min(at(restriction_.values(variable).lower), at(restriction_.values(variable).upper));
    }

    const Model& model_;
    const ColumnPool& pool_;
    const Restriction& restriction_;
    const Duals& duals_;
    std::span<const double> least_;
};

} // namespace

double lower_bound(const Model& model, const ColumnPool& pool, const Restriction& restriction,
                   const Duals& duals, std::span<const double> least_reduced_costs) {
    if (std::ranges::count(least_reduced_costs, -unlimited) > 0)
        return -unlimited;
    const Lagrangian lagrangian(model, pool, restriction, duals, least_reduced_costs);
    return duals.cost_weight > 0 ? lagrangian.bound() : lagrangian.farkas_bound();
}

double trivial_bound(const Model& model) {
    CautiousSum sum;
    const auto add = [&](double cost, const Interval& values) {
        if (const double value = cost < 0 ? values.upper : values.lower; cost != 0 && value != 0)
            sum.add(cost * value);
    };
    for (const Variable& variable : model.variables)
        add(sign_of(model) * variable.cost, variable.values);
    for (const Subproblem& subproblem : model.subproblems)
        add(subproblem.least_cost, {std::max(subproblem.uses.lower, 0.0), most_uses(subproblem)});
    return static_cast<double>(sum.value);
}

double worth_of_rows(const Restriction& restriction, const Duals& duals) {
    long double worth = 0;
    for (std::size_t row = 0; row < duals.rows.size(); ++row)
        worth += term_of_row(restriction.rows()[row], duals.rows[row]);
    return static_cast<double>(worth);
}

double known_bound(const Model& model) {
    return model.known_bound == -unlimited ? -unlimited : oriented(model, model.known_bound);
}

double rounded_bound(const Model& model, double bound) {
    return model.integral_costs ? std::ceil(bound - tolerance::rounding_up) + 0.0
                                : bound; // adding 0 turns -0 into 0
}

double least_cost_above(const Model& model, double lp_value) {
    if (!model.integral_costs || !std::isfinite(lp_value))
        return lp_value;
    return std::ceil(lp_value - tolerance::rounding_up - 10 * tolerance::bound_rounding * std::abs(lp_value));
}

bool is_cheaper(const Model& model, double a, double b) {
    if (model.integral_costs || !std::isfinite(b))
        return a < b;
    return a < b - tolerance::optimality * std::max(std::abs(b), 1.0);
}

} // namespace bap
