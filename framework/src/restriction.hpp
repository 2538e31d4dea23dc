#pragma once

#include "bap/decision.hpp"
#include "column_pool.hpp"

#include <map>
#include <memory>
#include <span>
#include <vector>

namespace bap {

using SharedDecision = std::shared_ptr<const Decision>;

/// How often each column is used, and the values of plain variables.
using Amounts = std::map<ColumnId, double>;

/// Duals for a restriction's rows. With a cost weight of 0 they are Farkas multipliers.
struct Duals {
    std::vector<double> rows;
    double cost_weight = 1;
};

/// The master problem at a node or within a dive: the model, narrowed by decisions and fixed columns.
/// Its rows are the model's, then one for each multiplicity and each decision that needs one.
class Restriction {
public:
    /// The root.
    Restriction(const Model& model, const ColumnPool& pool);

    void impose(const SharedDecision& decision);

    /// Takes this amount as used. What remains is the problem of adding to it, but for columns that would
    /// need another with a negative coefficient to make room. So it serves heuristics alone.
    void fix(ColumnId id, double amount);

    [[nodiscard]] std::span<const Interval> rows() const { return rows_; }
    [[nodiscard]] std::size_t model_rows() const { return ranges_.size(); }
    /// A `ClassUses` or a `Cut` for each row beyond the model's.
    [[nodiscard]] std::span<const SharedDecision> added_rows() const { return added_rows_; }
    [[nodiscard]] std::span<const ColumnClass> forbidden() const { return forbidden_; }
    [[nodiscard]] std::span<const Pair> pairs() const { return pairs_; }
    [[nodiscard]] std::span<const Range> ranges() const { return ranges_; }
    [[nodiscard]] const Amounts& fixed() const { return fixed_; }
    [[nodiscard]] double fixed_cost() const { return fixed_cost_; }

    /// Whether decisions leave a plain variable no value.
    [[nodiscard]] bool is_contradictory() const;

    /// The values that a plain variable or a column may take. A column that is not allowed gets only 0.
    [[nodiscard]] Interval values(ColumnId id) const;
    [[nodiscard]] bool allows(ColumnId id) const;

    /// In `added_rows()[index]`.
    [[nodiscard]] double coefficient(std::size_t index, ColumnId id) const;

    /// The column with its entries in all rows, and the cost that the engine minimises.
    [[nodiscard]] Column extended(ColumnId id) const;

    [[nodiscard]] double reduced_cost(ColumnId id, const Duals& duals) const;

private:
    void forbid(ColumnClass columns) { forbidden_.push_back(std::move(columns)); }
    void cap(std::size_t row);
    void close_used_up(const Column& extended);
    [[nodiscard]] double computed_coefficient(std::size_t index, ColumnId id) const;

    const ColumnPool* pool_;
    std::vector<Interval> rows_;
    std::vector<SharedDecision> added_rows_;
    std::vector<std::shared_ptr<ColumnPool::Coefficients>> coefficients_; ///< By added row.
    std::vector<ColumnClass> forbidden_;
    std::vector<Pair> pairs_;
    std::vector<Range> ranges_;
    std::vector<bool> capped_;   ///< By row: whether a coefficient beyond what it asks for is of no use.
    std::vector<bool> closable_; ///< By row: whether it takes no further column once it is full.
    std::vector<Interval> variables_;
    Amounts fixed_;
    double fixed_cost_ = 0;
};

/// By row: whether some plain variable has an entry there.
[[nodiscard]] std::vector<bool> rows_with_variables(const Model& model);

} // namespace bap
