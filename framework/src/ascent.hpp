#pragma once

#include "bap/model.hpp"

#include <span>
#include <vector>

namespace bap {

/// The volume algorithm of Barahona and Anbil: climbs the Lagrangian bound along a mean of its subgradients,
/// with no LP. It gives the master duals to stay near, and columns that suit them.
class Ascent {
public:
    /// It pays where each subproblem gives only a few columns, so that one round of pricing nearly is a
    /// solution.
    [[nodiscard]] static bool suits(const Model& model);

    /// The guess may be empty. One that `is_near` gives the scale of the steps, and a short ascent.
    Ascent(std::vector<Interval> rows, std::vector<double> guess, bool is_near);

    /// The duals to price next.
    [[nodiscard]] const std::vector<double>& trial() const { return trial_; }

    /// Takes the bound at the trial, and the rows' sums in the Lagrangian's solution there.
    void record(double bound, std::span<const double> sums);

    [[nodiscard]] bool has_converged() const;

private:
    [[nodiscard]] std::vector<double> direction_of(std::span<const double> sums) const;
    void blend(std::span<const double> sums);

    std::vector<Interval> rows_;
    std::vector<double> best_;
    std::vector<double> trial_;
    std::vector<double> mean_sums_;
    double best_bound_ = -unlimited;
    double step_ = 1;        ///< The length of a move.
    bool is_growing_ = true; ///< The step doubles until it first fails, since nothing tells the duals' scale.
    int trials_left_;
    int failures_ = 0;
};

} // namespace bap
