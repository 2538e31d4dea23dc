#pragma once

#include "rcpp/certificate.hpp"
#include "rcpp/oracle/dominance_store.hpp"
#include "rcpp/problem/prices.hpp"

#include <optional>
#include <span>
#include <vector>

namespace rcpp {

/// The most valuable way to fill every region, all the way down, at some prices of the rings.
struct BestPatterns {
    /// The patterns to choose from: those with a packing, or all that may fit.
    enum class Among { packed, unrefuted };

    /// Fills the smallest holes first: a slot is worth the best ring for it, with all that goes into that.
    /// Returns nothing if the deadline passes. `ring_prices` go by the catalogue's types, and are not
    /// negative.
    [[nodiscard]] static std::optional<BestPatterns> at(std::span<const double> ring_prices,
                                                        const Catalogue& catalogue,
                                                        const DominanceStore& store, Among among,
                                                        Budget& budget);

    /// These prices as a certificate's leaf. It proves a bound only if the patterns were chosen among the
    /// unrefuted.
    [[nodiscard]] Certificate::Leaf leaf(const Catalogue& catalogue, std::size_t input_types) const;

    /// The level of the rings in the holes of this level's rings. Nothing at the limit on nesting.
    [[nodiscard]] std::optional<std::size_t> below(std::size_t level) const {
        if (levels.size() == 1)
            return 0;
        return level + 1 < levels.size() ? std::optional(level + 1) : std::nullopt;
    }

    /// The rings of one depth.
    struct Level {
        Prices prices;                 ///< Of the rings and the slots.
        std::vector<TypeId> occupants; ///< By size: the type that goes into such a slot.
        std::vector<Pattern> patterns; ///< By region: the best at these prices.
        std::vector<double> values;    ///< By region: none of the patterns is worth more.
    };

    /// The first is for containers. Without a limit on nesting, it serves the holes too.
    std::vector<Level> levels;
};

} // namespace rcpp
