#pragma once

#include "rcpp/oracle/oracle.hpp"

#include <vector>

namespace rcpp {

/// Finds valuable patterns that fit, by changing the packings that are worth most, and puts them into the
/// store.
class ExchangeSearch {
public:
    struct Target {
        RegionId region;
        std::span<const double> prices; ///< Of the slots that it supplies.
        double to_beat = 0;
        double share = 1; ///< Of the work. Only the ratios count.
    };

    ExchangeSearch(Oracle& oracle, Random random);

    /// Ends soon after a target is beaten.
    void run(std::span<const Target> targets, Budget& budget);

private:
    class Call;

    Oracle& oracle_;
    Random random_;
    std::vector<double> walk_credits_;   ///< By region: the work that walks are owed.
    std::vector<double> fruitless_work_; ///< By region: the work since its last improving pattern.

    /// By region: what an attempt has lately cost, surcharged if it had no prospect.
    std::vector<double> costs_;
};

/// Whether it is `circle_exchange()`. A run keeps one search for that, over all regions and all calls.
[[nodiscard]] bool is_ours(const PatternPricer& pricer);

} // namespace rcpp
