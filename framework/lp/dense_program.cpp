#include "lp/dense_program.hpp"

#include "lp/linear_program.hpp"

#include <cmath>
#include <utility>

namespace bap {
namespace {

constexpr std::size_t most_rows = 300;
constexpr std::size_t most_rows_per_entry = 45; ///< Of a mean column. Beyond that, Clp is faster.
constexpr double largest_row_end = 1e4;
constexpr double farthest_end = 1e6;
constexpr double least_pivot_on_inverting = 1e-8;

std::size_t largest_of(const BasisInverse::Vector& values) {
    return static_cast<std::size_t>(
        std::ranges::max_element(values, {}, [](double value) { return std::abs(value); }) - values.begin());
}

} // namespace

bool DenseProgram::suits(std::span<const Interval> rows) {
    return rows.size() <= most_rows && std::ranges::all_of(rows, [](const Interval& row) {
               return row.lower <= largest_row_end && row.upper >= -largest_row_end;
           });
}

DenseProgram::DenseProgram(std::span<const Interval> rows) : inverse_(rows.size()) {
    for (std::size_t row = 0; row < rows.size(); ++row)
        variables_.push_back({.entries = {{row, -1}}, .values = rows[row], .place = row});
    index_basis();
}

std::unique_ptr<Simplex> DenseProgram::fallback() const {
    auto clp = std::make_unique<LinearProgram>(row_values());
    std::vector<Column> columns;
    for (const Variable& variable : std::span(variables_).subspan(rows()))
        columns.push_back({variable.cost, variable.entries});
    clp->add(columns);
    for (std::size_t index = 0; index < columns.size(); ++index)
        clp->set_values(index, variables_[rows() + index].values);
    return clp;
}

std::vector<Interval> DenseProgram::row_values() const {
    std::vector<Interval> values;
    for (const Variable& slack : std::span(variables_).first(rows()))
        values.push_back(slack.values);
    return values;
}

/// A variable outside the basis rests on an end, and a far one would drown the rows' sums in rounding.
bool DenseProgram::has_far_end() const {
    const auto is_far = [](double end) { return std::isfinite(end) && std::abs(end) > farthest_end; };
    return std::ranges::any_of(variables_, [&](const Variable& each) {
        return is_far(each.values.lower) || is_far(each.values.upper);
    });
}

/// Columns with one entry say nothing, and neither do the first few.
bool DenseProgram::is_sparse() const {
    std::size_t columns = 0;
    std::size_t entries = 0;
    for (const Variable& variable : variables_) {
        if (variable.entries.size() > 1) {
            ++columns;
            entries += variable.entries.size();
        }
    }
    return columns > rows() && entries * most_rows_per_entry < columns * rows();
}

void DenseProgram::index_basis() {
    basis_.resize(rows());
    for (std::size_t index = 0; index < variables_.size(); ++index)
        if (const std::optional<std::size_t> place = variables_[index].place)
            basis_[*place] = index;
}

void DenseProgram::forget_edges() {
    for (Variable& variable : variables_)
        variable.edge = 0;
}

void DenseProgram::exchange(std::size_t entering, std::size_t place, const Vector& solved) {
    variables_[basis_[place]].place.reset();
    variables_[entering].place = place;
    basis_[place] = entering;
    inverse_.pivot(place, solved);
}

/// From the slacks' basis, with the largest pivots. A variable that depends on the others leaves the basis.
void DenseProgram::invert() {
    std::vector<bool> is_open(rows());
    std::vector<std::size_t> wanted;
    for (std::size_t index = 0; index < variables_.size(); ++index) {
        std::optional<std::size_t>& place = variables_[index].place;
        if (index < rows())
            is_open[index] = !std::exchange(place, index);
        else if (std::exchange(place, {}))
            wanted.push_back(index);
    }
    inverse_ = BasisInverse(rows());
    index_basis();
    std::ranges::stable_sort(wanted, {}, [&](std::size_t index) { return variables_[index].entries.size(); });
    for (const std::size_t index : wanted) {
        const Vector solved = inverse_.solve(variables_[index].entries);
        Vector open = solved;
        for (std::size_t place = 0; place < rows(); ++place)
            open[place] = is_open[place] ? open[place] : 0;
        if (const std::size_t place = largest_of(open); std::abs(open[place]) > least_pivot_on_inverting) {
            exchange(index, place, solved);
            is_open[place] = false;
        }
    }
    forget_edges();
}

void DenseProgram::set_rows(std::span<const Interval> rows) {
    for (std::size_t row = 0; row < rows.size(); ++row)
        variables_[row].values = rows[row];
}

void DenseProgram::add_row(std::span<const double> coefficients) {
    const std::size_t row = rows();
    Vector by_place(row);
    for (std::size_t index = 0; index < coefficients.size(); ++index) {
        Variable& variable = variables_[row + index];
        if (coefficients[index] != 0)
            variable.entries.push_back({row, coefficients[index]});
        if (variable.place)
            by_place[*variable.place] = coefficients[index];
    }
    inverse_.add_row(by_place);
    variables_.insert(variables_.begin() + static_cast<std::ptrdiff_t>(row),
                      {.entries = {{row, -1}}, .place = row});
    index_basis();
    forget_edges();
}

void DenseProgram::remove_rows(std::span<const int> rows) {
    std::vector<std::size_t> leaving(rows.begin(), rows.end());
    std::ranges::sort(leaving, std::greater{});
    for (const std::size_t row : leaving) {
        const Vector solved = inverse_.solve(variables_[row].entries);
        const std::size_t place = variables_[row].place.value_or(largest_of(solved));
        if (!variables_[row].place)
            exchange(row, place, solved);
        inverse_.remove_row(row, place);
        variables_.erase(variables_.begin() + static_cast<std::ptrdiff_t>(row));
        for (Variable& variable : variables_) {
            std::erase_if(variable.entries, [&](const Entry& entry) { return entry.row == row; });
            for (Entry& entry : variable.entries)
                entry.row -= entry.row > row ? 1 : 0;
            if (variable.place && *variable.place > place)
                --*variable.place;
        }
        index_basis();
        forget_edges();
    }
}

void DenseProgram::add(std::span<const Column> columns) {
    for (const Column& column : columns)
        variables_.push_back({column.entries, column.cost, at_least(0)});
}

void DenseProgram::remove(std::span<const int> variables) {
    std::vector<bool> leaves(variables_.size());
    for (const int variable : variables) {
        const std::size_t index = rows() + static_cast<std::size_t>(variable);
        leaves[index] = true;
        if (const std::optional<std::size_t> place = variables_[index].place) {
            // A slack that is basic already has 0 in this line.
            const std::size_t row = largest_of(inverse_.line(*place));
            exchange(row, *place, inverse_.solve(variables_[row].entries));
            forget_edges();
        }
    }
    std::vector<Variable> kept;
    for (std::size_t index = 0; index < variables_.size(); ++index)
        if (!leaves[index])
            kept.push_back(std::move(variables_[index]));
    variables_ = std::move(kept);
    index_basis();
}

void DenseProgram::set_values(std::size_t variable, const Interval& values) {
    variables_[rows() + variable].values = values;
}

void DenseProgram::set_cost(std::size_t variable, double cost) {
    variables_[rows() + variable].cost = cost;
}

double DenseProgram::objective() const {
    double sum = 0;
    for (const Variable& variable : variables_)
        sum += variable.cost * variable.value;
    return sum;
}

double DenseProgram::value(std::size_t variable) const {
    return variables_[rows() + variable].value;
}

bool DenseProgram::is_basic(std::size_t variable) const {
    return variables_[rows() + variable].place.has_value();
}

std::vector<double> DenseProgram::duals() const {
    std::vector<double> duals = duals_;
    for (std::size_t row = 0; row < rows(); ++row) {
        const Variable& slack = variables_[row];
        if (slack.place || std::abs(duals[row]) <= dual_noise ||
            std::isinf(duals[row] > 0 ? slack.values.lower : slack.values.upper))
            duals[row] = 0;
    }
    return duals;
}

double DenseProgram::precision() const {
    return tolerance::simplex;
}

} // namespace bap
