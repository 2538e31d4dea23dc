#pragma once

#include "rcpp/bounds/best_patterns.hpp"
#include "rcpp/bounds/weight.hpp"
#include "rcpp/oracle/oracle.hpp"
#include "rcpp/plan.hpp"

namespace rcpp {

/// One filled container, as patterns and who sits in their slots. Any of its rings may be left out.
class PatternTree {
public:
    struct Slots {
        Size size{0};
        int count = 0;
        TypeId type{0};

        auto operator<=>(const Slots&) const = default;
    };

    /// How one region is filled, at one level of depth.
    struct Part {
        std::size_t level = 0;
        RegionId region{0};
        double uses = 0;
        std::vector<Slots> slots;
        std::optional<std::size_t> below; ///< The level of the holes in it.

        [[nodiscard]] Pattern pattern(const Catalogue& catalogue) const;

        auto operator<=>(const Part&) const = default;
    };

    PatternTree(const Catalogue& catalogue, RegionId container, const BestPatterns& best);

    /// The container's part comes first.
    [[nodiscard]] std::span<const Part> parts() const { return parts_; }

    [[nodiscard]] Counts counts(const Catalogue& catalogue) const;

    /// The tree with coordinates, and with only so many rings. Every part must be known to fit.
    [[nodiscard]] Layout layout(const Oracle& oracle, Counts counts) const;

    auto operator<=>(const PatternTree&) const = default;

private:
    std::vector<Part> parts_;
};

} // namespace rcpp
