#pragma once

#include "bap/budget.hpp"
#include "bap/column.hpp"

#include <memory>
#include <span>
#include <vector>

namespace bap {

namespace tolerance {

/// Feasibility of the LP's rows and reduced costs.
inline constexpr double simplex = 1e-9;

} // namespace tolerance

enum class LpStatus { optimal, infeasible, unbounded, unsolved };

/// Least cost over variables in intervals such that each row's sum lies in its interval. Every solve starts
/// from the last basis.
class Simplex {
public:
    virtual ~Simplex() = default;

    [[nodiscard]] virtual std::unique_ptr<Simplex> copy() const = 0;

    virtual void set_rows(std::span<const Interval> rows) = 0;

    /// One coefficient per variable. The row is free until the next `set_rows`.
    virtual void add_row(std::span<const double> coefficients) = 0;

    /// The remaining rows keep their order.
    virtual void remove_rows(std::span<const int> rows) = 0;

    /// The new variables are not negative.
    virtual void add(std::span<const Column> columns) = 0;

    /// The remaining variables keep their order.
    virtual void remove(std::span<const int> variables) = 0;

    virtual void set_values(std::size_t variable, const Interval& values) = 0;
    virtual void set_cost(std::size_t variable, double cost) = 0;

    /// Charges the budget but heeds only its deadline: half a solve is worth nothing.
    virtual LpStatus solve(Budget& budget) = 0;

    /// The same LP for a method that can do more, if there is one.
    [[nodiscard]] virtual std::unique_ptr<Simplex> fallback() const { return nullptr; }

    [[nodiscard]] virtual double objective() const = 0;
    [[nodiscard]] virtual double value(std::size_t variable) const = 0;
    [[nodiscard]] virtual bool is_basic(std::size_t variable) const = 0;

    /// Positive only where a row has a lower end, and negative only where it has an upper one.
    [[nodiscard]] virtual std::vector<double> duals() const = 0;

    /// The error that values may have.
    [[nodiscard]] virtual double precision() const = 0;

protected:
    /// A smaller dual counts as 0.
    static constexpr double dual_noise = 1e-13;
};

/// An LP that its method leaves unsolved is replaced by its fallback.
inline LpStatus solve_or_fall_back(std::unique_ptr<Simplex>& lp, Budget& budget) {
    const LpStatus status = lp->solve(budget);
    if (status != LpStatus::unsolved || budget.deadline().passed())
        return status;
    std::unique_ptr<Simplex> other = lp->fallback();
    if (!other)
        return status;
    lp = std::move(other);
    return lp->solve(budget);
}

} // namespace bap
