#include "lp/linear_program.hpp"

#include <ClpSimplex.hpp>

#include <algorithm>
#include <cmath>

namespace bap {
namespace {

constexpr double largest_scaled_row = 1 << 17;
constexpr int pivots_between_clock_checks = 300;
constexpr int most_clock_checks = 1000; // ends a simplex that cycles

constexpr double work_per_solve = 0.075;
constexpr double work_per_element = 5e-5;
constexpr double work_per_pivot_and_element = 5e-6;

// Clp cannot solve without a matrix, so it gets a first row and a first variable that do nothing.
int in_clp(std::size_t index) {
    return static_cast<int>(index) + 1;
}

std::vector<int> in_clp(std::span<const int> indices) {
    std::vector<int> shifted(indices.begin(), indices.end());
    for (int& index : shifted)
        ++index;
    return shifted;
}

} // namespace

LinearProgram::LinearProgram(std::span<const Interval> rows) : clp_(std::make_unique<ClpSimplex>()) {
    clp_->setLogLevel(0);
    clp_->scaling(0);
    clp_->setPrimalTolerance(tolerance::simplex);
    clp_->setDualTolerance(tolerance::simplex);
    clp_->setMaximumIterations(pivots_between_clock_checks);
    clp_->resize(in_clp(rows.size()), 0);
    const int idle_row = 0;
    const double one = 1;
    clp_->addColumn(1, &idle_row, &one, 0, 0);
    clp_->setRowBounds(idle_row, -1, 1);
    set_rows(rows);
}

LinearProgram::LinearProgram(const LinearProgram& other)
    : Simplex(other), clp_(std::make_unique<ClpSimplex>(*other.clp_)), unit_(other.unit_),
      lost_primal_feasibility_(other.lost_primal_feasibility_) {}

LinearProgram::~LinearProgram() = default;

double LinearProgram::to_clp(double bound) const {
    return std::clamp(bound / unit_, -COIN_DBL_MAX, COIN_DBL_MAX);
}

double LinearProgram::from_clp(double bound) const {
    return std::abs(bound) < COIN_DBL_MAX ? bound * unit_ : bound * unlimited;
}

void LinearProgram::set_rows(std::span<const Interval> rows) {
    double largest = 0;
    for (const Interval& row : rows)
        largest = std::max({largest, row.lower, -row.upper});
    double unit = 1;
    while (largest > largest_scaled_row * unit)
        unit *= 2;
    if (unit != unit_) {
        for (int variable = 1; variable < clp_->numberColumns(); ++variable) {
            const auto rescaled = [&](double bound) { return to_clp(from_clp(bound) * unit_ / unit); };
            clp_->setColumnBounds(variable, rescaled(clp_->columnLower()[variable]),
                                  rescaled(clp_->columnUpper()[variable]));
        }
        unit_ = unit;
    }
    for (std::size_t row = 0; row < rows.size(); ++row)
        clp_->setRowBounds(in_clp(row), to_clp(rows[row].lower), to_clp(rows[row].upper));
    lost_primal_feasibility_ = true;
}

void LinearProgram::add_row(std::span<const double> coefficients) {
    std::vector<int> variables;
    std::vector<double> elements;
    for (std::size_t variable = 0; variable < coefficients.size(); ++variable) {
        if (coefficients[variable] != 0) {
            variables.push_back(in_clp(variable));
            elements.push_back(coefficients[variable]);
        }
    }
    clp_->addRow(static_cast<int>(variables.size()), variables.data(), elements.data());
}

void LinearProgram::remove_rows(std::span<const int> rows) {
    if (!rows.empty())
        clp_->deleteRows(static_cast<int>(rows.size()), in_clp(rows).data());
}

void LinearProgram::add(std::span<const Column> columns) {
    if (columns.empty())
        return;
    std::vector<double> costs;
    std::vector<CoinBigIndex> starts{0};
    std::vector<int> rows;
    std::vector<double> coefficients;
    for (const Column& column : columns) {
        costs.push_back(column.cost);
        for (const Entry& entry : column.entries) {
            rows.push_back(in_clp(entry.row));
            coefficients.push_back(entry.coefficient);
        }
        starts.push_back(static_cast<CoinBigIndex>(rows.size()));
    }
    rows.push_back(0); // keeps the arrays from being null
    coefficients.push_back(0);
    clp_->addColumns(static_cast<int>(columns.size()), nullptr, nullptr, costs.data(), starts.data(),
                     rows.data(), coefficients.data());
}

void LinearProgram::remove(std::span<const int> variables) {
    if (!variables.empty())
        clp_->deleteColumns(static_cast<int>(variables.size()), in_clp(variables).data());
}

void LinearProgram::set_values(std::size_t variable, const Interval& values) {
    clp_->setColumnBounds(in_clp(variable), to_clp(values.lower), to_clp(values.upper));
    lost_primal_feasibility_ = true;
}

void LinearProgram::set_cost(std::size_t variable, double cost) {
    clp_->setObjectiveCoefficient(in_clp(variable), cost);
    lost_primal_feasibility_ = false; // the dual simplex would not start from a feasible basis either
}

void LinearProgram::run_simplex(bool dual, Budget& budget) {
    for (int checks = 0; checks < most_clock_checks; ++checks) {
        if (dual)
            clp_->dual();
        else
            clp_->primal();
        const double elements = clp_->getNumElements() + 10.0 * clp_->numberRows();
        budget.spend(work_per_solve +
                     elements * (work_per_element + work_per_pivot_and_element * clp_->numberIterations()));
        if (!clp_->isIterationLimitReached() || budget.deadline().passed())
            return;
    }
}

LpStatus LinearProgram::solve(Budget& budget) {
    run_simplex(lost_primal_feasibility_, budget);
    if (!clp_->isProvenOptimal() && !clp_->isProvenPrimalInfeasible() && !budget.deadline().passed()) {
        clp_->allSlackBasis(true);
        run_simplex(true, budget);
    }
    // The dual simplex says this of some infeasible LPs too, and of some with very large values.
    if (clp_->isProvenDualInfeasible())
        run_simplex(false, budget);
    lost_primal_feasibility_ = !clp_->isProvenOptimal();
    if (clp_->isProvenDualInfeasible())
        return LpStatus::unbounded;
    if (clp_->isProvenOptimal())
        return LpStatus::optimal;
    return clp_->isProvenPrimalInfeasible() ? LpStatus::infeasible : LpStatus::unsolved;
}

double LinearProgram::objective() const {
    return clp_->objectiveValue() * unit_;
}

double LinearProgram::value(std::size_t variable) const {
    return clp_->primalColumnSolution()[in_clp(variable)] * unit_;
}

bool LinearProgram::is_basic(std::size_t variable) const {
    return clp_->getColumnStatus(in_clp(variable)) == ClpSimplex::basic;
}

std::vector<double> LinearProgram::duals() const {
    std::vector<double> duals;
    for (int row = 1; row < clp_->numberRows(); ++row) {
        const double dual = clp_->dualRowSolution()[row];
        const double end = dual > 0 ? clp_->rowLower()[row] : clp_->rowUpper()[row];
        duals.push_back(std::abs(dual) > dual_noise && std::abs(end) < COIN_DBL_MAX ? dual : 0);
    }
    return duals;
}

double LinearProgram::precision() const {
    return tolerance::simplex * unit_;
}

} // namespace bap
