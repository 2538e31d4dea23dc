#include "ascent.hpp"

#include "traits.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace bap {
namespace {

constexpr struct {
    double most_uses = 4;
    double farthest_value = 1e6; ///< Of a plain variable. The Lagrangian puts each at an end.
    double least_blend = 0.02;   ///< The weight of a new subgradient in the mean.
    double most_blend = 0.2;
    double growth = 1.1;
    double shrinkage = 0.66;
    int patience = 8;         ///< Failures in a row, after which the step shrinks.
    double least_step = 1e-4; ///< Of the duals' length.
    double longest_step = 1e12;
    int trials_per_row = 10;
    int near_trials = 100;    ///< From a guess that is near, as at a node.
    double near_step = 0.001; ///< Of the guess's length.
} tuning;

double inner(std::span<const double> a, std::span<const double> b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

} // namespace

bool Ascent::suits(const Model& model) {
    const auto is_near = [](const Variable& each) {
        return std::max(-each.values.lower, each.values.upper) <= tuning.farthest_value;
    };
    return has_plain_columns(model) && std::ranges::all_of(model.variables, is_near) &&
           !model.subproblems.empty() && std::ranges::all_of(model.subproblems, [](const Subproblem& each) {
               return !each.pricers.empty() && each.uses.upper <= tuning.most_uses;
           });
}

Ascent::Ascent(std::vector<Interval> rows, std::vector<double> guess, bool is_near)
    : rows_(std::move(rows)), best_(std::move(guess)), is_growing_(!is_near),
      trials_left_(is_near ? tuning.near_trials : tuning.trials_per_row * static_cast<int>(rows_.size())) {
    best_.resize(rows_.size());
    for (std::size_t row = 0; row < rows_.size(); ++row)
        best_[row] = std::isfinite(best_[row] > 0 ? rows_[row].lower : rows_[row].upper) ? best_[row] : 0;
    trial_ = best_;
    if (is_near)
        step_ = tuning.near_step * std::sqrt(inner(best_, best_));
}

/// By how much each row is missed. A dual that is 0 stays so while its row is met.
std::vector<double> Ascent::direction_of(std::span<const double> sums) const {
    std::vector<double> direction;
    for (std::size_t row = 0; row < rows_.size(); ++row) {
        const auto& [lower, upper] = rows_[row];
        const double wanted =
            best_[row] == 0 ? std::clamp(sums[row], lower, upper) : (best_[row] > 0 ? lower : upper);
        direction.push_back(wanted - sums[row]);
    }
    return direction;
}

/// With the weight that makes the direction shortest.
void Ascent::blend(std::span<const double> sums) {
    const std::vector<double> mean = direction_of(mean_sums_);
    const std::vector<double> own = direction_of(sums);
    const double apart = inner(own, own) - 2 * inner(own, mean) + inner(mean, mean);
    const double best = apart > 0 ? (inner(mean, mean) - inner(own, mean)) / apart : 1;
    const double weight = is_growing_ ? 1 : std::clamp(best, tuning.least_blend, tuning.most_blend);
    for (std::size_t row = 0; row < rows_.size(); ++row)
        mean_sums_[row] = std::lerp(mean_sums_[row], sums[row], weight);
}

void Ascent::record(double bound, std::span<const double> sums) {
    --trials_left_;
    if (mean_sums_.empty())
        mean_sums_.assign(sums.begin(), sums.end());
    const bool has_risen = bound > best_bound_;
    if (has_risen) {
        best_bound_ = bound;
        best_ = trial_;
        failures_ = 0;
        if (is_growing_ || inner(direction_of(sums), direction_of(mean_sums_)) >= 0)
            step_ *= is_growing_ ? 2 : tuning.growth;
    } else if (is_growing_ || ++failures_ >= tuning.patience) {
        step_ *= is_growing_ ? 0.125 : tuning.shrinkage;
        is_growing_ = false;
        failures_ = 0;
    }
    blend(sums);
    const std::vector<double> direction = direction_of(mean_sums_);
    const double length = std::sqrt(inner(direction, direction));
    if (length == 0)
        step_ = 0;
    for (std::size_t row = 0; row < rows_.size() && length > 0; ++row) {
        const double dual = best_[row] + step_ / length * direction[row];
        trial_[row] = std::isfinite(dual > 0 ? rows_[row].lower : rows_[row].upper) ? dual : 0;
    }
}

bool Ascent::has_converged() const {
    return trials_left_ <= 0 || step_ == 0 || step_ > tuning.longest_step ||
           (!is_growing_ && step_ < tuning.least_step * std::sqrt(inner(best_, best_)));
}

} // namespace bap
