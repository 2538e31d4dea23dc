#pragma once

#include "rcpp/oracle/oracle.hpp"

#include <span>
#include <vector>

namespace rcpp {

/// A way to refute a pattern.
struct Quote {
    RegionPattern core;           ///< Below the pattern. It is a mere candidate unless `is_proven`.
    double work = bap::unlimited; ///< The forecast for the rest of its proof. Infinite if it has none.

    [[nodiscard]] bool is_proven() const { return work == 0; }
};

/// Finds out by probes, which are the first steps of proofs, how a pattern is best refuted and at what cost.
/// Packings that turn up go into the store. Cores do not.
class Appraiser {
public:
    explicit Appraiser(Oracle& oracle) : oracle_(oracle) {}

    /// The cheapest way that probes find. They go as deep as it takes to tell whether it costs more than the
    /// allowance.
    Quote quote(const RegionPattern& key, double allowance, Budget& budget);

    /// Takes each of these proofs one stretch further, side by side, and renews its quote.
    void advance(std::span<Quote> quotes, Budget& budget);

    /// Lowers a proven core for as long as that makes its proof hardly dearer. It uses only these sizes.
    RegionPattern widen(RegionPattern core, std::span<const Size> sizes, Budget& budget);

private:
    [[nodiscard]] std::vector<Quote> candidates(const RegionPattern& key, Budget& budget);
    [[nodiscard]] bool is_open(Quote& quote, double effort, Budget& budget);
    Quote probe(const RegionPattern& core, double effort, Budget& budget);

    Oracle& oracle_;
};

} // namespace rcpp
