#include "listed_master.hpp"

#include <ClpSimplex.hpp>

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace bap {
namespace {

double for_clp(double end) {
    return std::clamp(end, -COIN_DBL_MAX, COIN_DBL_MAX);
}

void add_to(ClpSimplex& lp, double cost, const std::vector<Entry>& entries, const Interval& values,
            bool is_integer) {
    std::vector<int> rows;
    std::vector<double> coefficients;
    for (const auto& [row, coefficient] : entries) {
        rows.push_back(static_cast<int>(row));
        coefficients.push_back(coefficient);
    }
    lp.addColumn(static_cast<int>(rows.size()), rows.data(), coefficients.data(), for_clp(values.lower),
                 for_clp(values.upper), cost);
    if (is_integer)
        lp.setInteger(lp.numberColumns() - 1);
}

void branch_and_bound(ClpSimplex& lp, double& best) {
    lp.primal();
    if (!lp.isProvenOptimal() || lp.objectiveValue() >= best - 1e-9)
        return;
    for (int index = 0; index < lp.numberColumns(); ++index) {
        const double value = lp.primalColumnSolution()[index];
        if (!lp.isInteger(index) || std::abs(value - std::round(value)) < 1e-7)
            continue;
        const double lower = lp.columnLower()[index];
        const double upper = lp.columnUpper()[index];
        for (const Interval& part : {Interval{std::ceil(value), upper}, Interval{lower, std::floor(value)}}) {
            lp.setColumnBounds(index, part.lower, part.upper);
            branch_and_bound(lp, best);
        }
        lp.setColumnBounds(index, lower, upper);
        return;
    }
    best = lp.objectiveValue();
}

void require_inside(double value, const Interval& interval, bool is_integer) {
    if (value < interval.lower - 1e-7 || value > interval.upper + 1e-7 ||
        (is_integer && value != std::floor(value)))
        throw std::logic_error("this is no solution");
}

} // namespace

std::optional<double> optimum_over(const Model& model, const std::vector<Column>& columns) {
    std::vector<Interval> rows = model.rows;
    for (const Subproblem& subproblem : model.subproblems)
        rows.push_back(subproblem.uses);
    rows.emplace_back(); // every variable has an entry here, since Clp mistakes the status of an empty matrix
    ClpSimplex lp;
    lp.setLogLevel(0);
    lp.resize(static_cast<int>(rows.size()), 0);
    for (int index = 0; const auto& [lower, upper] : rows)
        lp.setRowBounds(index++, for_clp(lower), for_clp(upper));
    const double sign = model.maximise ? -1 : 1;
    add_to(lp, 0, {{rows.size() - 1}}, exactly(0), false);
    for (Variable each : model.variables) {
        each.entries.push_back({rows.size() - 1});
        add_to(lp, sign * each.cost, each.entries, each.values, each.integer);
    }
    for (Column each : columns) {
        each.entries.push_back({model.rows.size() + each.subproblem});
        add_to(lp, sign * each.cost, each.entries, at_least(0), model.subproblems[each.subproblem].integer);
    }
    lp.primal();
    if (lp.isProvenDualInfeasible())
        return std::nullopt;
    double best = unlimited;
    branch_and_bound(lp, best);
    return sign * best;
}

double checked_value(const Model& model, const std::vector<Column>& columns, const Solution& solution) {
    std::vector<double> sums(model.rows.size());
    std::vector<double> uses(model.subproblems.size());
    double value = 0;
    const auto add = [&](const auto& used, double amount) {
        value += used.cost * amount;
        for (const auto& [row, coefficient] : used.entries)
            sums[row] += coefficient * amount;
    };
    const auto add_column = [&](const Column& column, double amount, bool is_integer) {
        if (std::ranges::count(columns, column) == 0 || amount <= 0 ||
            model.subproblems[column.subproblem].integer != is_integer)
            throw std::logic_error("the solution has a wrong column");
        add(column, amount);
        uses[column.subproblem] += amount;
    };
    for (const auto& [column, count] : solution.columns)
        add_column(column, static_cast<double>(count), true);
    for (const auto& [column, amount] : solution.continuous_columns)
        add_column(column, amount, false);
    for (std::size_t index = 0; const Variable& each : model.variables) {
        require_inside(solution.variables.at(index), each.values, each.integer);
        add(each, solution.variables.at(index++));
    }
    for (std::size_t row = 0; row < sums.size(); ++row)
        require_inside(sums[row], model.rows[row], false);
    for (std::size_t index = 0; index < uses.size(); ++index)
        require_inside(uses[index], model.subproblems[index].uses, false);
    return value;
}

} // namespace bap
