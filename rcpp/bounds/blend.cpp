#include "rcpp/bounds/blend.hpp"

#include <algorithm>
#include <numeric>
#include <optional>
#include <utility>

// The multiples are the duals of a small dense LP. It has a simplex of its own, since `check` links no LP
// solver.

namespace rcpp {
namespace {

constexpr double least_entry = 1e-11;
constexpr std::size_t pivots_per_item = 6;
constexpr double blend_rounding = 1e-12;
constexpr double work_per_entry = 3e-7;

/// A row for each rule and a last one for the prices; a column for each item and a last one for the
/// capacities.
class Tableau {
public:
    Tableau(std::span<const CountingRule> rules, std::span<const double> prices)
        : items_(prices.size()), labels_(items_ + rules.size()) {
        std::iota(labels_.begin(), labels_.end(), 0);
        for (const CountingRule& rule : rules) {
            const double scale = scales_.emplace_back(std::max(rule.capacity, rule.weights.front()));
            std::vector<double>& row = rows_.emplace_back(rule.weights);
            row.push_back(rule.capacity);
            for (double& entry : row)
                entry = scale > 0 ? entry / scale : 0;
        }
        const double dearest = std::max(std::ranges::max(prices), least_entry);
        std::vector<double>& last = rows_.emplace_back(items_ + 1);
        std::ranges::transform(prices, last.begin(), [&](double price) { return -price / dearest; });
    }

    /// Returns whether there was a pivot that could raise the value.
    bool improve() {
        const auto column = static_cast<std::size_t>(
            std::min_element(rows_.back().begin(), rows_.back().end() - 1) - rows_.back().begin());
        std::optional<std::size_t> tightest;
        const auto ratio = [&](std::size_t row) { return rows_[row].back() / rows_[row][column]; };
        for (std::size_t row = 0; row + 1 < rows_.size(); ++row)
            if (rows_[row][column] > least_entry && (!tightest || ratio(row) < ratio(*tightest)))
                tightest = row;
        if (!tightest || rows_.back()[column] > -least_entry)
            return false;
        pivot(*tightest, column);
        return true;
    }

    /// By rule.
    [[nodiscard]] std::vector<double> multiples() const {
        std::vector<double> multiples(scales_.size());
        for (std::size_t column = 0; column < items_; ++column) {
            const double dual = rows_.back()[column];
            if (const std::size_t label = labels_[column];
                label >= items_ && dual > least_entry && dual < 1 / least_entry)
                multiples[label - items_] = dual / scales_[label - items_];
        }
        return multiples;
    }

private:
    void pivot(std::size_t row, std::size_t column) {
        std::vector<double>& own = rows_[row];
        const double inverse = 1 / std::exchange(own[column], 1.0);
        for (double& entry : own)
            entry *= inverse;
        for (std::vector<double>& other : rows_) {
            if (&other == &own)
                continue;
            const double factor = std::exchange(other[column], 0.0);
            for (std::size_t index = 0; index < own.size(); ++index)
                other[index] -= factor * own[index];
        }
        std::swap(labels_[column], labels_[items_ + row]);
    }

    std::size_t items_;
    std::vector<std::size_t>
        labels_;                 ///< Of the columns and then the rows: an item, or after the items a rule.
    std::vector<double> scales_; ///< By rule.
    std::vector<std::vector<double>> rows_;
};

} // namespace

CountingRule blend_of(std::span<const CountingRule> rules, std::span<const double> prices, Budget& budget) {
    Tableau tableau(rules, prices);
    for (std::size_t pivots = 0; pivots < pivots_per_item * prices.size() && tableau.improve(); ++pivots)
        budget.spend(work_per_entry * static_cast<double>(rules.size() * prices.size()));
    CountingRule blend{std::vector<double>(prices.size())};
    for (std::size_t index = 0; const double multiple : tableau.multiples()) {
        const CountingRule& rule = rules[index++];
        blend.capacity += multiple * rule.capacity * (1 + blend_rounding);
        for (std::size_t item = 0; item < prices.size(); ++item)
            blend.weights[item] += multiple * rule.weights[item];
    }
    return blend;
}

} // namespace rcpp
