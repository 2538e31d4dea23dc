#pragma once

#include "rcpp/problem/catalogue.hpp"
#include "rcpp/support/random.hpp"

#include <optional>
#include <span>
#include <vector>

namespace rcpp {

/// Random changes to the patterns of one region, led by the prices. They know nothing of coordinates.
class Exchange {
public:
    /// `sizes` are the worthwhile ones, largest first. The catalogue and the prices must outlive this.
    Exchange(const Catalogue& catalogue, std::span<const double> prices, std::vector<Size> sizes);

    /// Without the circles that are worthless, and with smaller ones where they are worth as much.
    [[nodiscard]] Pattern without_waste(const Pattern& pattern) const;

    /// With a few circles dropped and others added until it is worth just more than `value`.
    [[nodiscard]] std::optional<Pattern> raised(Pattern pattern, double value, Random& random) const;

    /// With many circles dropped, to be filled up again.
    [[nodiscard]] Pattern thinned(Pattern pattern, Random& random) const;

    /// The sizes by falling price per area, with noise.
    [[nodiscard]] std::vector<Size> filling_order(Random& random) const;

    [[nodiscard]] double area(const Pattern& pattern) const { return pattern.total(areas_); }

private:
    const Catalogue& catalogue_;
    std::span<const double> prices_;
    std::vector<Size> sizes_;
    std::vector<double> areas_; ///< By size.
};

} // namespace rcpp
