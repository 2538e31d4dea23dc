#pragma once

#include "bap/decision.hpp"
#include "bap/model.hpp"
#include "rcpp/oracle/dominance_store.hpp"

#include <algorithm>
#include <optional>
#include <span>
#include <vector>

namespace rcpp {

/// The master's duals, by what they price.
struct Prices {
    std::vector<double> rings; ///< By type: what delivering one ring earns.
    std::vector<double> slots; ///< By size: what room for one circle is worth. Never rises with the index.
    std::vector<double> containers =
        {}; ///< By type of container: its cost, and the price of any limit on it.
};

/// The paper's pattern-based master (PDW), as rows and columns of the engine.
///
/// Each type has a demand row, each size a slot row, and each region is a subproblem. A container's pattern
/// has the container's cost and supplies a slot per circle. A container of limited availability has a row
/// too. A hole's pattern is free, takes a slot, delivers a ring, and supplies slots in turn. A free plain
/// variable downgrades a slot to the next smaller size, which gives the LP the patterns' dominance.
///
/// It ignores a limit on nesting, unless it is made `by_depth`. Then each depth is a **level**, counted from
/// 0, with slot rows of its own and a subproblem for each type: a ring takes a slot of its level, and its
/// hole supplies slots of the next. The rows and subproblems of level 0 keep their indices.
class Formulation {
public:
    /// The cheapest containers that deliver the demand.
    explicit Formulation(const Catalogue& catalogue) : catalogue_(catalogue) {}

    /// The most valuable load of one container, with a value for each of the catalogue's types. The demand
    /// rows are then limits, one more row limits the containers, and a ring costs minus its value.
    /// With one container, a last row for the payload is exact.
    Formulation(const Catalogue& catalogue, std::vector<double> values)
        : catalogue_(catalogue), values_(std::move(values)) {}

    /// This formulation with levels, which is exact under the limit on nesting. Returns nothing if the limit
    /// cannot bind, or if there would be too many subproblems.
    [[nodiscard]] std::optional<Formulation> by_depth() const;

    [[nodiscard]] std::size_t levels() const { return levels_; }
    [[nodiscard]] std::size_t subproblems() const { return subproblem_of(catalogue_.hole_of(0), levels_); }
    [[nodiscard]] std::size_t downgrades() const {
        return levels_ * (std::max<std::size_t>(catalogue_.sizes(), 1) - 1);
    }

    /// `level` is that of a hole's own ring, and 0 for a container.
    [[nodiscard]] std::size_t subproblem_of(RegionId region, std::size_t level) const {
        return region + level * catalogue_.types().size();
    }
    [[nodiscard]] RegionId region_of(std::size_t subproblem) const {
        return subproblem - level_of(subproblem) * catalogue_.types().size();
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

    /// With no price on any limit, and for one level.
    [[nodiscard]] std::vector<double> duals(const Prices& prices) const;

    /// A pattern improves the master if its slots are worth more than this. The prices are those of the
    /// level of a hole's own ring.
    [[nodiscard]] double break_even(RegionId region, const Prices& prices) const;

    /// The sizes that a most valuable pattern needs. The others are worthless, too large, or worth no more
    /// than a smaller size that cannot run out. `counts` are the ranges by size, if there are any.
    [[nodiscard]] std::vector<Size> worthwhile_sizes(RegionId region, const Prices& prices,
                                                     std::span<const bap::Range> counts = {}) const;

    [[nodiscard]] std::size_t slot_row(Size size, std::size_t level = 0) const {
        return (level == 0 ? catalogue_.types().size()
                           : rows_of_one_level() + (level - 1) * catalogue_.sizes()) +
               size;
    }

private:
    [[nodiscard]] bool has_weight_row() const { return values_ && catalogue_.may_overload(); }
    [[nodiscard]] std::size_t weight_row() const { return limit_row(catalogue_.containers().size()) + 1; }

    /// In that row, where the heaviest load is 1000, so that the engine's tolerance is far below the check's.
    [[nodiscard]] double scaled_weight(double weight) const;

    [[nodiscard]] bap::Column container_column(RegionId container) const;

    /// The first of the rows that limit containers, from this type's on. The load's own rows follow them.
    [[nodiscard]] std::size_t limit_row(RegionId container) const;

    /// The slot rows of further levels follow these.
    [[nodiscard]] std::size_t rows_of_one_level() const {
        return limit_row(catalogue_.containers().size()) + (values_ ? 1 : 0) + (has_weight_row() ? 1 : 0);
    }

    const Catalogue& catalogue_;
    std::optional<std::vector<double>> values_;
    std::size_t levels_ = 1;
};

/// By how much a pattern has to beat the break-even value to be worth proposing.
inline constexpr double least_gain = 1e-8;

} // namespace rcpp
