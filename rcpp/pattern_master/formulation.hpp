#pragma once

#include "rcpp/oracle/dominance_store.hpp"
#include "rcpp/pattern_master/goal.hpp"
#include "rcpp/problem/prices.hpp"

#include <algorithm>
#include <memory>
#include <optional>
#include <span>
#include <vector>

namespace rcpp {

/// The pattern master, which the paper calls PDW, as rows and columns of the engine.
///
/// The rows are the goal's demand rows, a slot row for each size, and the goal's side rows. Each region is a
/// subproblem. A container's pattern supplies a slot per circle. A hole's pattern takes a slot, delivers a
/// ring, and supplies slots in turn. A free plain variable downgrades a slot to the next smaller size, which
/// gives the LP the patterns' dominance.
///
/// It ignores a limit on nesting, unless it is made `by_depth`. Then each depth is a **level**, counted from
/// 0, with slot rows of its own and a subproblem for each type: a ring takes a slot of its level, and its
/// hole supplies slots of the next. The rows and subproblems of level 0 keep their indices.
class Formulation {
public:
    Formulation(const Catalogue& catalogue, Goal goal)
        : catalogue_(catalogue), goal_(std::make_shared<const Goal>(std::move(goal))) {}

    /// For the cheapest delivery.
    explicit Formulation(const Catalogue& catalogue) : Formulation(catalogue, cheapest_delivery(catalogue)) {}

    /// This formulation with levels, which is exact under the limit on nesting. Returns nothing if the limit
    /// cannot bind, or if there would be too many subproblems.
    [[nodiscard]] std::optional<Formulation> by_depth() const;

    [[nodiscard]] std::size_t levels() const { return levels_; }
    [[nodiscard]] std::size_t subproblems() const { return subproblem_of(catalogue_.first_hole(), levels_); }
    [[nodiscard]] std::size_t downgrades() const {
        return levels_ * (std::max<std::size_t>(catalogue_.sizes(), 1) - 1);
    }

    /// `level` is that of a hole's own ring, and 0 for a container.
    [[nodiscard]] std::size_t subproblem_of(RegionId region, std::size_t level) const {
        return region + level * catalogue_.types().size();
    }
    [[nodiscard]] RegionId region_of(std::size_t subproblem) const {
        return RegionId{subproblem - level_of(subproblem) * catalogue_.types().size()};
    }
    [[nodiscard]] std::size_t level_of(std::size_t subproblem) const;

    /// The level of the slots that its patterns supply. Nothing at the limit, where holes stay empty.
    [[nodiscard]] std::optional<std::size_t> inner_level(std::size_t subproblem) const;

    /// The rows, the plain variables, and the subproblems without their pricers.
    [[nodiscard]] bap::Model skeleton() const;

    [[nodiscard]] bap::Column column(std::size_t subproblem, const Pattern& pattern) const;

    /// Each pattern at every level where it may be used.
    [[nodiscard]] std::vector<bap::Column> columns(std::span<const RegionPattern> patterns) const;

    [[nodiscard]] Pattern pattern_of(const bap::Column& column) const;

    /// Slot prices that differ only by the LP's noise come out equal. None is lowered.
    [[nodiscard]] Prices prices(std::span<const double> duals, double cost_weight = 1,
                                std::size_t level = 0) const;

    /// The duals that give these prices in a formulation of one level, with no price on any side row.
    [[nodiscard]] std::vector<double> duals(const Prices& prices) const;

    /// A pattern improves the master if its slots are worth more than this. The prices are those of the
    /// level of a hole's own ring.
    [[nodiscard]] double break_even(RegionId region, const Prices& prices) const;

    [[nodiscard]] std::size_t first_slot_row(std::size_t level = 0) const {
        return level == 0 ? catalogue_.types().size()
                          : rows_of_one_level() + (level - 1) * catalogue_.sizes();
    }
    [[nodiscard]] std::size_t slot_row(Size size, std::size_t level = 0) const {
        return first_slot_row(level) + size;
    }

private:
    [[nodiscard]] std::size_t side_row(std::size_t index) const {
        return catalogue_.types().size() + catalogue_.sizes() + index;
    }

    /// The slot rows of further levels follow these.
    [[nodiscard]] std::size_t rows_of_one_level() const { return side_row(goal_->side_rows.size()); }

    const Catalogue& catalogue_;
    std::shared_ptr<const Goal> goal_; ///< Each plug-in has a copy of the formulation.
    std::size_t levels_ = 1;
};

/// By how much a pattern has to beat the break-even value to be worth proposing.
inline constexpr double least_gain = 1e-8;

} // namespace rcpp
