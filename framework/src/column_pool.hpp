#pragma once

#include "bap/decision.hpp"
#include "bap/model.hpp"
#include "traits.hpp"

#include <array>
#include <deque>
#include <span>
#include <unordered_map>
#include <vector>

namespace bap {

using ColumnId = std::size_t;

enum class ColumnStatus { verified, unverified, refuted };

/// With its entries sorted by row, one per row, and none of them 0.
[[nodiscard]] Column normalised(Column column);

/// Every column seen so far, once, with what is known about it. References to columns stay valid.
/// The model's plain variables come first, as verified columns, so a variable's index is its id.
class ColumnPool {
public:
    explicit ColumnPool(const Model& model);

    /// Proposing a known column as verified settles it; proposing it as unverified changes nothing.
    /// Throws `std::invalid_argument` if the column breaks a promise of the model.
    ColumnId add(Column column, ColumnStatus status);

    /// The same for a plug-in's column. Bounds take a subproblem without pricers as complete, so a new column
    /// of one throws `PluginError`.
    ColumnId add_found(Column column, ColumnStatus status);

    /// Throws `PluginError` if the column is already settled the other way.
    void settle(ColumnId id, ColumnStatus status);

    [[nodiscard]] const Column& column(ColumnId id) const { return columns_[id]; }
    [[nodiscard]] ColumnStatus status(ColumnId id) const { return statuses_[id]; }
    [[nodiscard]] std::size_t size() const { return columns_.size(); }
    [[nodiscard]] std::size_t variables() const { return variables_; }
    [[nodiscard]] bool is_variable(ColumnId id) const { return id < variables_; }
    [[nodiscard]] bool is_integer(ColumnId id) const {
        return is_variable(id) ? model_.variables[id].integer
                               : model_.subproblems[columns_[id].subproblem].integer;
    }

    /// What the engine minimises.
    [[nodiscard]] double cost(ColumnId id) const { return sign_of(model_) * columns_[id].cost; }

    [[nodiscard]] int priority(ColumnId id) const {
        return is_variable(id) ? model_.variables[id].priority
                               : model_.subproblems[columns_[id].subproblem].priority;
    }

    /// Plain variables are not counted.
    [[nodiscard]] std::size_t count(ColumnStatus status) const;

    /// The columns that were added or settled, in order, for masters to catch up with.
    [[nodiscard]] std::span<const ColumnId> journal() const { return journal_; }

    /// By column: its coefficients in one added row, as far as they have been asked for. The others are NaN.
    using Coefficients = std::vector<float>;

    /// All who hold the decision share them. They go with the last holder, so open nodes take no memory for
    /// them.
    [[nodiscard]] std::shared_ptr<Coefficients>
    coefficients_in(const std::shared_ptr<const Decision>& row) const;

private:
    const Model& model_;
    std::size_t variables_;
    std::deque<Column> columns_;
    std::vector<ColumnStatus> statuses_;
    std::array<std::size_t, 3> counts_{};
    std::vector<ColumnId> journal_;
    std::unordered_multimap<std::size_t, ColumnId> by_hash_;
    mutable std::unordered_map<const Decision*, std::weak_ptr<Coefficients>> coefficients_;
};

} // namespace bap
