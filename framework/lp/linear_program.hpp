#pragma once

#include "lp/simplex.hpp"

class ClpSimplex;

namespace bap {

/// Clp's sparse simplex, for LPs of any size and scale. The only code that knows Clp.
class LinearProgram final : public Simplex {
public:
    explicit LinearProgram(std::span<const Interval> rows);
    LinearProgram(const LinearProgram& other);
    LinearProgram& operator=(const LinearProgram&) = delete;
    ~LinearProgram() override;

    [[nodiscard]] std::unique_ptr<Simplex> copy() const override {
        return std::make_unique<LinearProgram>(*this);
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

private:
    void run_simplex(bool dual, Budget& budget);
    [[nodiscard]] double to_clp(double bound) const;
    [[nodiscard]] double from_clp(double bound) const;

    std::unique_ptr<ClpSimplex> clp_;
    double unit_ = 1; ///< What 1 means inside Clp, whose absolute tolerances fail on rows that ask for 10⁹.
    bool lost_primal_feasibility_ = true;
};

} // namespace bap
