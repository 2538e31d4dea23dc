#pragma once

#include "lp/basis_inverse.hpp"
#include "lp/simplex.hpp"

#include <algorithm>
#include <optional>

namespace bap {

/// A simplex for small LPs whose columns are long. It keeps the basis inverted from one solve to the next,
/// where Clp would factorise it anew. Whatever is large, sparse, badly scaled or unbounded is left unsolved,
/// for Clp.
///
/// The dual simplex regains feasibility, and the primal simplex then optimality. Both use steepest edges and
/// Harris's ratio test. dense_program.cpp edits the LP, and dense_pivots.cpp solves it.
class DenseProgram final : public Simplex {
public:
    explicit DenseProgram(std::span<const Interval> rows);

    /// Whether these rows are few enough, and of a scale that its absolute tolerances suit.
    [[nodiscard]] static bool suits(std::span<const Interval> rows);

    [[nodiscard]] std::unique_ptr<Simplex> copy() const override {
        return std::make_unique<DenseProgram>(*this);
    }
    void set_rows(std::span<const Interval> rows) override;
    void add_row(std::span<const double> coefficients) override;
    void remove_rows(std::span<const int> rows) override;
    void add(std::span<const Column> columns) override;
    void remove(std::span<const int> variables) override;
    void set_values(std::size_t variable, const Interval& values) override;
    void set_cost(std::size_t variable, double cost) override;
    LpStatus solve(Budget& budget) override;
    [[nodiscard]] double objective() const override;
    [[nodiscard]] double value(std::size_t variable) const override;
    [[nodiscard]] bool is_basic(std::size_t variable) const override;
    [[nodiscard]] std::vector<double> duals() const override;
    [[nodiscard]] double precision() const override;
    [[nodiscard]] std::unique_ptr<Simplex> fallback() const override;

private:
    using Vector = BasisInverse::Vector;

    struct Variable {
        std::vector<Entry> entries;
        double cost = 0;
        Interval values;
        double value = 0;
        double reduced_cost = 0;
        double edge = 0; ///< The squared length of its edge. 0 while that is not known.
        std::optional<std::size_t> place = {};

        [[nodiscard]] bool may_enter() const { return !place && values.lower < values.upper; }
        [[nodiscard]] bool may_move(double way) const {
            return way > 0 ? value < values.upper : value > values.lower;
        }

        /// Positive above its values, negative below them, and otherwise 0.
        [[nodiscard]] double excess() const { return value - std::clamp(value, values.lower, values.upper); }
    };

    enum class Pivot { made, none_needed, none_possible, unstable };

    [[nodiscard]] std::size_t rows() const { return inverse_.size(); }
    [[nodiscard]] std::vector<Interval> row_values() const;
    [[nodiscard]] bool has_far_end() const;
    [[nodiscard]] bool is_sparse() const;
    void index_basis();
    void forget_edges();
    void exchange(std::size_t entering, std::size_t place, const Vector& solved);
    void invert();

    bool recompute();
    double correct_values();
    double correct_duals();
    void shift_costs();
    Pivot dual_pivot();
    Pivot primal_pivot();
    [[nodiscard]] std::optional<std::size_t> steepest_edge();
    [[nodiscard]] std::pair<std::optional<std::size_t>, double> first_to_leave(const Vector& solved,
                                                                               double way) const;
    void update_edges(std::size_t entering, std::size_t place, const Vector& solved);
    void move(std::size_t entering, double step, const Vector& solved);

    std::vector<Variable> variables_; ///< The rows' slacks come first. Each equals its row's sum.
    std::vector<std::size_t> basis_;  ///< By place.
    BasisInverse inverse_;
    Vector duals_;
};

} // namespace bap
