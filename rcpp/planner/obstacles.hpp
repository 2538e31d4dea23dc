#pragma once

#include "rcpp/bounds/knapsack.hpp"
#include "rcpp/problem/catalogue.hpp"

#include <optional>
#include <span>
#include <vector>

namespace rcpp {

/// The patterns of one region that are worth more than a limit, and that no counting rule excludes.
class Obstacles {
public:
    /// The catalogue must outlive this.
    Obstacles(const Catalogue& catalogue, RegionId region, std::span<const double> slot_prices, double limit,
              Budget& budget);

    /// One that is above none of these cores, and only just above the limit, so that its core excludes many.
    /// Nothing if there is none, or if the budget runs out.
    [[nodiscard]] std::optional<Pattern> find(std::span<const Pattern> cores, Budget& budget);

    /// Whether the latest search has proven that there is none.
    [[nodiscard]] bool are_gone() const { return are_gone_; }

    /// The sizes that they use, largest first.
    [[nodiscard]] std::vector<Size> sizes() const;

private:
    [[nodiscard]] Pattern lowered(Pattern pattern) const;

    std::span<const double> radii_;
    Knapsack knapsack_;
    bool are_gone_ = false;
};

} // namespace rcpp
