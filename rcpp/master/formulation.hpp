#pragma once

#include "bap/decision.hpp"
#include "bap/model.hpp"
#include "rcpp/patterns/dominance_store.hpp"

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
class Formulation {
public:
    /// The cheapest containers that deliver the demand.
    explicit Formulation(const Catalogue& catalogue) : catalogue_(catalogue) {}

    /// The most valuable load of one container, with a value for each of the catalogue's types. The demand
    /// rows are then limits, one more row limits the containers, and a ring costs minus its value.
    /// With one container, a last row for the payload is exact.
    Formulation(const Catalogue& catalogue, std::vector<double> values)
        : catalogue_(catalogue), values_(std::move(values)) {}

    /// The rows, the plain variables, and the subproblems without their pricers.
    [[nodiscard]] bap::Model skeleton() const;

    [[nodiscard]] bap::Column column(RegionId region, const Pattern& pattern) const;
    [[nodiscard]] std::vector<bap::Column> columns(std::span<const RegionPattern> patterns) const;

    [[nodiscard]] Pattern pattern_of(const bap::Column& column) const;

    /// Slot prices that differ only by the LP's noise come out equal. None is lowered.
    [[nodiscard]] Prices prices(std::span<const double> duals, double cost_weight = 1) const;

    /// With no price on any limit.
    [[nodiscard]] std::vector<double> duals(const Prices& prices) const;

    /// A pattern improves the master if its slots are worth more than this.
    [[nodiscard]] double break_even(RegionId region, const Prices& prices) const;

    /// The sizes that a most valuable pattern needs. The others are worthless, too large, or worth no more
    /// than a smaller size that cannot run out. `counts` are the ranges by size, if there are any.
    [[nodiscard]] std::vector<Size> worthwhile_sizes(RegionId region, const Prices& prices,
                                                     std::span<const bap::Range> counts = {}) const;

    [[nodiscard]] std::size_t slot_row(Size size) const { return catalogue_.types().size() + size; }

private:
    [[nodiscard]] bool has_weight_row() const { return values_ && catalogue_.may_overload(); }
    [[nodiscard]] std::size_t weight_row() const { return limit_row(catalogue_.containers().size()) + 1; }

    /// In that row, where the heaviest load is 1000, so that the engine's tolerance is far below the check's.
    [[nodiscard]] double scaled_weight(double weight) const;

    [[nodiscard]] bap::Column container_column(RegionId container) const;

    /// The first of the rows that limit containers, from this type's on. The load's own rows follow them.
    [[nodiscard]] std::size_t limit_row(RegionId container) const;

    const Catalogue& catalogue_;
    std::optional<std::vector<double>> values_;
};

/// By how much a pattern has to beat the break-even value to be worth proposing.
inline constexpr double least_gain = 1e-8;

} // namespace rcpp
