#include "lp/dense_program.hpp"

#include <cmath>
#include <numeric>

namespace bap {
namespace {

constexpr struct {
    double harris = tolerance::simplex / 4; ///< How far a ratio test may overstep, for a larger pivot.
    double zero = 1e-10;                    ///< A smaller element of a pivot's row or column is noise.
    double least_pivot = 1e-7;
    double most_drift = 1e-8;     ///< Of a residual against its terms. Beyond it, the basis is inverted anew.
    double most_residual = 1e-12; ///< The same, after the corrections.
    double clear_excess = 1e-6;   ///< Whether a smaller one makes the LP infeasible is left to Clp.
    double perturbation = 1e-7;   ///< Of a cost, in the dual simplex.
    int most_setbacks = 8;
    std::size_t pivots_per_row = 50;
    std::size_t pivots_between_checks = 200;
} pivoting;

constexpr double work_per_matrix_element = 4e-7;
constexpr double work_per_entry = 1.2e-6;
constexpr double work_per_variable = 5e-6;

double product_of(std::span<const Entry> column, const BasisInverse::Vector& by_row) {
    double sum = 0;
    for (const auto& [row, coefficient] : column)
        sum += coefficient * by_row[row];
    return sum;
}

double squared_length(const BasisInverse::Vector& vector) {
    return std::transform_reduce(vector.begin(), vector.end(), vector.begin(), 0.0);
}

/// Harris's two passes: of the candidates that block nearly first, the one with the largest pivot.
class RatioTest {
public:
    struct Candidate {
        std::size_t index;
        double room;
        double pivot; ///< Positive.

        [[nodiscard]] double step() const { return room / pivot; }
    };

    void add(std::size_t index, double room, double pivot) {
        room = std::max(room, 0.0);
        if (pivot <= pivoting.zero || room >= longest_ * pivot)
            return;
        longest_ = std::min(longest_, (room + pivoting.harris) / pivot);
        candidates_.push_back({index, room, pivot});
    }

    [[nodiscard]] std::optional<Candidate> choice() const {
        std::optional<Candidate> best;
        for (const Candidate& each : candidates_)
            if (each.step() <= longest_ && (!best || each.pivot > best->pivot))
                best = each;
        return best;
    }

private:
    std::vector<Candidate> candidates_;
    double longest_ = unlimited;
};

} // namespace

LpStatus DenseProgram::solve(Budget& budget) {
    double work_per_pass = work_per_matrix_element * static_cast<double>(rows() * rows());
    for (const Variable& each : variables_)
        work_per_pass += work_per_variable +
                         (each.may_enter() ? work_per_entry * static_cast<double>(each.entries.size()) : 0);
    const std::size_t most_pivots = pivoting.pivots_per_row * (rows() + 1);
    std::size_t pivots = 0;
    for (int setbacks = suits(row_values()) && !has_far_end() && !is_sparse() ? 0 : pivoting.most_setbacks;
         setbacks < pivoting.most_setbacks && pivots < most_pivots && !budget.deadline().passed();) {
        Pivot last = Pivot::unstable;
        const std::size_t before = pivots;
        if (recompute()) {
            const bool is_feasible = std::ranges::all_of(basis_, [&](std::size_t index) {
                return std::abs(variables_[index].excess()) <= tolerance::simplex;
            });
            if (!is_feasible)
                shift_costs();
            do
                last = is_feasible ? primal_pivot() : dual_pivot();
            while (last == Pivot::made && ++pivots % pivoting.pivots_between_checks != 0);
        }
        budget.spend(work_per_pass * static_cast<double>(2 + pivots - before));
        // Only what holds straight after `recompute` is a result.
        if (pivots == before && last == Pivot::none_needed)
            return LpStatus::optimal;
        if (pivots == before && last == Pivot::none_possible)
            return LpStatus::infeasible;
        if (last == Pivot::unstable) {
            invert();
            budget.spend(work_per_matrix_element * static_cast<double>(rows() * rows() * rows()));
            ++setbacks;
        }
    }
    return LpStatus::unsolved;
}

/// Values, duals and reduced costs, from the basis alone. Returns whether the inverse is still good enough.
bool DenseProgram::recompute() {
    for (Variable& variable : variables_) {
        const auto [lower, upper] = variable.values;
        if (!variable.place && variable.value != lower && variable.value != upper) {
            const double nearest = variable.value - lower <= upper - variable.value ? lower : upper;
            variable.value = std::isfinite(nearest) ? nearest : 0;
        }
        if (!variable.may_enter())
            variable.edge = 0;
    }
    duals_.assign(rows(), 0);
    correct_values();
    correct_duals();
    const double drift = correct_values() + correct_duals();
    if (!(drift <= pivoting.most_drift))
        return false;
    if (drift > pivoting.most_residual && !(correct_values() + correct_duals() <= pivoting.most_residual))
        return false;
    for (Variable& variable : variables_)
        variable.reduced_cost =
            variable.may_enter() ? variable.cost - product_of(variable.entries, duals_) : 0;
    return true;
}

/// A step of iterative refinement. Returns the residual before it, against the size of its terms.
double DenseProgram::correct_values() {
    std::vector<Entry> residual(rows());
    for (std::size_t row = 0; row < rows(); ++row)
        residual[row] = {row, 0};
    double size = 1;
    for (const Variable& variable : variables_) {
        for (std::size_t at = 0; variable.value != 0 && at < variable.entries.size(); ++at) {
            const double term = variable.entries[at].coefficient * variable.value;
            residual[variable.entries[at].row].coefficient -= term;
            size = std::max(size, std::abs(term));
        }
    }
    std::erase_if(residual, [](const Entry& entry) { return entry.coefficient == 0; });
    const Vector correction = inverse_.solve(residual);
    for (std::size_t place = 0; place < rows(); ++place)
        variables_[basis_[place]].value += correction[place];
    double squares = 0;
    for (const Entry& entry : residual)
        squares += entry.coefficient * entry.coefficient;
    return std::sqrt(squares) / size;
}

double DenseProgram::correct_duals() {
    Vector residual(rows());
    double size = 1;
    for (std::size_t place = 0; place < rows(); ++place) {
        const Variable& basic = variables_[basis_[place]];
        residual[place] = basic.cost - product_of(basic.entries, duals_);
        size = std::max({size, std::abs(basic.cost), std::abs(duals_[place])});
    }
    const Vector correction = inverse_.solve_transposed(residual);
    for (std::size_t row = 0; row < rows(); ++row)
        duals_[row] += correction[row];
    return std::sqrt(squared_length(residual)) / size;
}

/// Gives every reduced cost the sign that the dual simplex needs, and makes ties rare. `recompute` undoes it.
void DenseProgram::shift_costs() {
    constexpr double golden = 0.618033988749895;
    double spread = 0;
    for (Variable& variable : variables_) {
        spread += spread + golden < 1 ? golden : golden - 1;
        const double way = (variable.may_move(1) ? 1 : 0) - (variable.may_move(-1) ? 1 : 0);
        variable.reduced_cost = way * (std::max(way * variable.reduced_cost, 0.0) +
                                       pivoting.perturbation * (1 + spread) * (1 + std::abs(variable.cost)));
    }
}

void DenseProgram::move(std::size_t entering, double step, const Vector& solved) {
    variables_[entering].value += step;
    for (std::size_t place = 0; place < rows(); ++place)
        variables_[basis_[place]].value -= step * solved[place];
}

DenseProgram::Pivot DenseProgram::dual_pivot() {
    const Vector lengths = inverse_.line_lengths();
    std::size_t place = 0;
    double steepest = 0;
    for (std::size_t each = 0; each < rows(); ++each) {
        const double excess = variables_[basis_[each]].excess();
        if (std::abs(excess) > tolerance::simplex && excess * excess > steepest * lengths[each]) {
            steepest = excess * excess / lengths[each];
            place = each;
        }
    }
    if (steepest == 0)
        return Pivot::none_needed;

    Variable& leaving = variables_[basis_[place]];
    const double excess = leaving.excess();
    const Vector line = inverse_.line(place);
    Vector pivots(variables_.size());
    RatioTest test;
    for (std::size_t index = 0; index < variables_.size(); ++index) {
        const Variable& each = variables_[index];
        if (!each.may_enter())
            continue;
        pivots[index] = product_of(each.entries, line);
        if (const double way = pivots[index] * excess > 0 ? 1 : -1; each.may_move(way))
            test.add(index, way * each.reduced_cost, std::abs(pivots[index]));
    }
    const std::optional<RatioTest::Candidate> entering = test.choice();
    if (!entering)
        return std::abs(excess) > pivoting.clear_excess ? Pivot::none_possible : Pivot::unstable;
    if (entering->pivot < pivoting.least_pivot)
        return Pivot::unstable;

    const double step = std::copysign(entering->step(), excess);
    for (std::size_t index = 0; index < variables_.size(); ++index) {
        variables_[index].reduced_cost -= step * pivots[index];
        variables_[index].edge = 0;
    }
    leaving.reduced_cost = -step;
    const Vector solved = inverse_.solve(variables_[entering->index].entries);
    move(entering->index, excess / solved[place], solved);
    leaving.value = excess > 0 ? leaving.values.upper : leaving.values.lower;
    exchange(entering->index, place, solved);
    return Pivot::made;
}

/// Few variables improve a master that was optimal a moment ago, so edges are measured only as they are
/// needed.
std::optional<std::size_t> DenseProgram::steepest_edge() {
    std::optional<std::size_t> best;
    double steepest = 0;
    for (std::size_t index = 0; index < variables_.size(); ++index) {
        Variable& each = variables_[index];
        const double gain = each.reduced_cost * each.reduced_cost;
        if (gain <= steepest || std::abs(each.reduced_cost) <= tolerance::simplex || !each.may_enter() ||
            !each.may_move(-each.reduced_cost))
            continue;
        if (each.edge == 0)
            each.edge = 1 + squared_length(inverse_.solve(each.entries));
        if (gain > steepest * each.edge) {
            steepest = gain / each.edge;
            best = index;
        }
    }
    return best;
}

/// The place, if any basic variable blocks, and the length of the step.
std::pair<std::optional<std::size_t>, double> DenseProgram::first_to_leave(const Vector& solved,
                                                                           double way) const {
    RatioTest test;
    for (std::size_t place = 0; place < rows(); ++place) {
        const Variable& basic = variables_[basis_[place]];
        test.add(place,
                 way * solved[place] > 0 ? basic.value - basic.values.lower
                                         : basic.values.upper - basic.value,
                 std::abs(solved[place]));
    }
    if (const std::optional<RatioTest::Candidate> leaving = test.choice())
        return {leaving->index, leaving->step()};
    return {std::nullopt, unlimited};
}

/// And the reduced costs, by the formulas of Goldfarb and Reid.
void DenseProgram::update_edges(std::size_t entering, std::size_t place, const Vector& solved) {
    const Vector line = inverse_.line(place);
    const Vector across = inverse_.solve_transposed(solved);
    const double edge = 1 + squared_length(solved);
    const double reduced_cost = variables_[entering].reduced_cost;
    const double per_pivot = 1 / solved[place];
    for (Variable& each : variables_) {
        if (!each.may_enter())
            continue;
        double ratio = 0;
        double overlap = 0;
        for (const auto& [row, coefficient] : each.entries) {
            ratio += coefficient * line[row];
            overlap += coefficient * across[row];
        }
        ratio *= per_pivot;
        each.reduced_cost -= ratio * reduced_cost;
        if (each.edge > 0)
            each.edge = std::max(each.edge + ratio * (ratio * edge - 2 * overlap), 1 + ratio * ratio);
    }
    variables_[entering].reduced_cost = 0;
    variables_[basis_[place]].reduced_cost = -reduced_cost * per_pivot;
    variables_[basis_[place]].edge = edge * per_pivot * per_pivot;
}

DenseProgram::Pivot DenseProgram::primal_pivot() {
    const std::optional<std::size_t> index = steepest_edge();
    if (!index)
        return Pivot::none_needed;
    Variable& entering = variables_[*index];
    const double way = entering.reduced_cost < 0 ? 1 : -1;
    const Vector solved = inverse_.solve(entering.entries);
    const auto [place, step] = first_to_leave(solved, way);
    if (const double span = entering.values.upper - entering.values.lower; span < unlimited && span <= step) {
        move(*index, way * span, solved);
        entering.value = way > 0 ? entering.values.upper : entering.values.lower;
        return Pivot::made;
    }
    if (!place || std::abs(solved[*place]) < pivoting.least_pivot)
        return Pivot::unstable;
    update_edges(*index, *place, solved);
    move(*index, way * step, solved);
    Variable& leaving = variables_[basis_[*place]];
    leaving.value = way * solved[*place] > 0 ? leaving.values.lower : leaving.values.upper;
    exchange(*index, *place, solved);
    return Pivot::made;
}

} // namespace bap
