#pragma once

#include "lp/simplex.hpp"
#include "restriction.hpp"

#include <optional>
#include <span>
#include <vector>

namespace bap {

enum class MasterKind {
    safe,       ///< Verified columns only: its solutions are real.
    optimistic, ///< Every column that is not refuted: its duals lead to bounds.
};

/// The dense method for a small master. Hereditary ones are sparse, and gain nothing from it.
[[nodiscard]] std::unique_ptr<Simplex> simplex_for(const Model& model, std::span<const Interval> rows);

/// The LP over all of a pool's columns of one kind that a restriction allows. Only a working set sits in the
/// simplex. Columns that age there unused go back to wait in the pool, until their reduced cost calls them.
///
/// If the columns cannot meet the rows, the master minimises the violation instead, and its duals are Farkas
/// multipliers.
class Master {
public:
    Master(const Model& model, const ColumnPool& pool, Restriction root, MasterKind kind, bool has_box);

    /// The restriction must not be contradictory.
    void restrict_to(Restriction restriction);
    [[nodiscard]] const Restriction& restriction() const { return restriction_; }
    [[nodiscard]] MasterKind kind() const { return kind_; }

    /// Catches up with the pool and solves. The accessors below are valid after a `true`.
    bool solve(Budget& budget);

    [[nodiscard]] bool is_solved() const { return has_duals_; }
    [[nodiscard]] bool is_feasible() const { return duals_.cost_weight > 0 && !leans_on_box_; }

    /// From now on, each row of the model may be missed at a price that keeps its dual within `radius` of the
    /// centre's. With an infinite radius it may not.
    void set_box(std::span<const double> centre, double radius);

    /// Whether the solution misses rows in that way. Its duals are true ones all the same.
    [[nodiscard]] bool leans_on_box() const { return leans_on_box_; }

    /// Lets a column that the master has forgotten compete again.
    void recall(ColumnId id);

    /// With the cost of what is fixed. `unlimited` if the master is infeasible.
    [[nodiscard]] double objective() const;

    /// The same if it leans on the box, with the price of that.
    [[nodiscard]] double lp_value() const;

    [[nodiscard]] const Duals& duals() const { return duals_; }

    /// The columns and variables whose value is not 0, without what is fixed.
    [[nodiscard]] Amounts support() const;

    [[nodiscard]] Relaxation relaxation() const;
    [[nodiscard]] bool admits(ColumnId id) const;
    [[nodiscard]] bool is_improved_by(ColumnId id) const;

    /// The objective of the working set under a narrower restriction. The master must be feasible.
    [[nodiscard]] double estimate(const Restriction& narrower, Budget& budget) const;

private:
    enum class Place : unsigned char { absent, waiting, working, forgotten };

    struct Working {
        ColumnId id;
        int age = 0; ///< Solves since it was last in the basis.
    };

    void narrow(Simplex& lp, const Restriction& restriction, std::size_t first_new_row) const;
    void catch_up(Budget& budget);
    bool enter_improving(std::size_t first_waiting, Budget& budget);
    void enter(std::span<const ColumnId> ids);
    void retire_aged();
    void forget_dearest();
    void add_box();
    [[nodiscard]] std::size_t first_column() const { return pool_.variables() + box_size_; }
    [[nodiscard]] bool seeks_optimality() const { return duals_.cost_weight > 0; }
    void seek_feasibility();
    void seek_optimality();

    const Model& model_;
    const ColumnPool& pool_;
    MasterKind kind_;
    Restriction restriction_;
    std::unique_ptr<Simplex> lp_;
    Duals duals_;
    bool has_duals_ = false;
    /// Its variables follow the plain ones: for each row, one that adds and one that takes.
    std::size_t box_size_ = 0;
    bool is_boxed_ = false;
    bool leans_on_box_ = false;
    std::vector<Working> working_; ///< By LP variable. Artificial variables have no id.
    std::vector<ColumnId> waiting_;
    std::vector<ColumnId> recalled_;
    std::vector<Place> places_; ///< By column.
    ColumnId first_found_;      ///< The columns before it are those that the model lists.
    std::size_t journal_read_ = 0;
};

} // namespace bap
