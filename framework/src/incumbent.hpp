#pragma once

#include "checker.hpp"
#include "restriction.hpp"

#include <functional>
#include <optional>

namespace bap {

/// The best solution and the best bound so far, and the rows that a solution has to meet.
class Incumbent {
public:
    enum class Offer {
        misses_rows, ///< Those of the model.
        breaks_lazy_constraint,
        solution, ///< One that is no better than the best has met only the lazy constraints that are known.
    };

    /// `on_change` is told whether it is the solution that has changed.
    Incumbent(const Model& model, const ColumnPool& pool, const Checker& checker,
              std::function<void(bool)> on_change);

    /// Rounds what has to be whole, and keeps the result if it is a better solution. The rows are recomputed
    /// here and not taken from an LP.
    Offer offer(Amounts amounts);

    /// The model, with the lazy constraints that offers have broken. Its rows only grow.
    [[nodiscard]] const Restriction& root() const { return root_; }

    /// From now on, only what costs less counts as better.
    void lower_cutoff(double cutoff) { cutoff_ = std::min(cutoff_, cutoff); }

    /// What a better solution has to beat.
    [[nodiscard]] double target() const { return std::min(objective_, cutoff_); }

    /// `bound` must hold for every solution that is better than the best one.
    void raise_bound(double bound);

    [[nodiscard]] double objective() const { return objective_; }
    [[nodiscard]] double bound() const { return bound_; }

    /// Whether the bound meets the best solution, or proves that there is none.
    [[nodiscard]] bool is_proven() const;

    /// The same, or whether it meets the cutoff.
    [[nodiscard]] bool is_final() const { return cuts_off(bound_); }

    /// Whether the relative gap is below this.
    [[nodiscard]] bool is_within(double gap) const;

    /// Whether this proven bound leaves no room for a better solution.
    [[nodiscard]] bool cuts_off(double bound) const;

    /// Whether an LP with this value leaves room for a better solution.
    [[nodiscard]] bool may_improve(double lp_value) const;

    [[nodiscard]] const std::optional<Solution>& solution() const { return solution_; }

private:
    [[nodiscard]] Offer judge(const Amounts& amounts) const;
    bool add_broken_constraints(const Amounts& amounts, const Solution& solution);

    const Model& model_;
    const ColumnPool& pool_;
    const Checker& checker_;
    Restriction root_;
    std::size_t listed_rows_ = root_.rows().size();
    std::function<void(bool)> on_change_;
    std::optional<Solution> solution_;
    double cutoff_ = unlimited;
    double objective_ = unlimited;
    double bound_;
};

} // namespace bap
