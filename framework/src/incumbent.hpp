#pragma once

#include "restriction.hpp"

#include <functional>
#include <optional>

namespace bap {

/// The best solution and the best bound so far.
class Incumbent {
public:
    /// `on_change` is told whether it is the solution that has changed.
    Incumbent(const Model& model, const ColumnPool& pool, std::function<void(bool)> on_change);

    /// Rounds what has to be whole, and keeps the result if it is a better solution. Returns whether it is a
    /// solution at all, which is recomputed here and not taken from an LP.
    bool offer(Amounts amounts);

    /// `bound` must hold for every solution that is better than the best one.
    void raise_bound(double bound);

    [[nodiscard]] double objective() const { return objective_; }
    [[nodiscard]] double bound() const { return bound_; }

    /// Whether the bound meets the best solution, or proves that there is none.
    [[nodiscard]] bool is_proven() const { return cuts_off(bound_); }

    /// Whether the relative gap is below this.
    [[nodiscard]] bool is_within(double gap) const;

    /// Whether this proven bound leaves no room for a better solution.
    [[nodiscard]] bool cuts_off(double bound) const;

    /// Whether an LP with this value leaves room for a better solution.
    [[nodiscard]] bool may_improve(double lp_value) const;

    [[nodiscard]] std::optional<Solution> solution() const;

private:
    [[nodiscard]] bool is_solution(const Amounts& amounts) const;

    const Model& model_;
    const ColumnPool& pool_;
    Restriction root_;
    std::function<void(bool)> on_change_;
    Amounts amounts_;
    double objective_ = unlimited;
    double bound_;
};

} // namespace bap
