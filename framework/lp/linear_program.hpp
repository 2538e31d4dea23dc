#pragma once

#include "bap/budget.hpp"
#include "bap/column.hpp"

#include <memory>
#include <span>
#include <vector>

class ClpSimplex;

namespace bap {

namespace tolerance {

/// Feasibility of the LP's rows and reduced costs.
inline constexpr double simplex = 1e-9;

} // namespace tolerance

enum class LpStatus { optimal, infeasible, unbounded, unsolved };

/// Least cost over variables in intervals such that each row's sum lies in its interval. The only code that
/// knows Clp. Every solve starts from the last basis.
class LinearProgram {
public:
    explicit LinearProgram(std::span<const Interval> rows);
    LinearProgram(const LinearProgram& other);
    LinearProgram& operator=(const LinearProgram&) = delete;
    ~LinearProgram();

    void set_rows(std::span<const Interval> rows);

    /// One coefficient per variable. The row is free until the next `set_rows`.
    void add_row(std::span<const double> coefficients);

    /// The remaining rows keep their order.
    void remove_rows(std::span<const int> rows);

    /// The new variables are not negative.
    void add(std::span<const Column> columns);

    /// The remaining variables keep their order.
    void remove(std::span<const int> variables);

    void set_values(std::size_t variable, const Interval& values);
    void set_cost(std::size_t variable, double cost);

    /// Charges the budget but heeds only its deadline: half a solve is worth nothing.
    LpStatus solve(Budget& budget);

    [[nodiscard]] double objective() const;
    [[nodiscard]] double value(std::size_t variable) const;
    [[nodiscard]] bool is_basic(std::size_t variable) const;

    /// Positive only where a row has a lower end, and negative only where it has an upper one.
    [[nodiscard]] std::vector<double> duals() const;

    /// The error that values may have.
    [[nodiscard]] double precision() const;

private:
    void run_simplex(bool dual, Budget& budget);
    [[nodiscard]] double to_clp(double bound) const;
    [[nodiscard]] double from_clp(double bound) const;

    std::unique_ptr<ClpSimplex> clp_;
    double unit_ = 1; ///< What 1 means inside Clp, whose absolute tolerances fail on rows that ask for 10⁹.
    bool lost_primal_feasibility_ = true;
};

} // namespace bap
