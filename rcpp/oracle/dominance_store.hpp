#pragma once

#include "rcpp/geometry/packing.hpp"
#include "rcpp/problem/catalogue.hpp"
#include "rcpp/support/workers.hpp"

#include <memory>
#include <span>
#include <vector>

namespace rcpp {

struct RegionPattern {
    RegionId region{0};
    Pattern pattern;

    auto operator<=>(const RegionPattern&) const = default;
};

using SharedPacking = std::shared_ptr<const Packing>;

/// All that is known about which patterns fit: per region, the highest packings and the lowest cores.
/// Packings pass to every larger hole, and cores to every smaller one.
class DominanceStore {
public:
    explicit DominanceStore(const Catalogue& catalogue);

    void add_packing(RegionId region, Packing packing, Budget& budget);
    void add_core(RegionId region, const Pattern& core, Budget& budget);

    [[nodiscard]] std::span<const SharedPacking> packings(RegionId region) const { return packings_[region]; }
    [[nodiscard]] std::span<const Pattern> cores(RegionId region) const { return cores_[region]; }

    /// The cores that no lower one has replaced, each in the region for which it was added.
    [[nodiscard]] std::vector<RegionPattern> proven_cores() const;

    /// The packing that the longest prefix of the pattern is below. There always is one, if only the empty
    /// one.
    [[nodiscard]] SharedPacking closest_packing(RegionId region, const Pattern& pattern,
                                                Budget& budget) const;

    /// A core below the pattern, or null. Valid until the next core is added.
    [[nodiscard]] const Pattern* core_below(RegionId region, const Pattern& pattern, Budget& budget) const;

    [[nodiscard]] Verdict verdict(RegionId region, const Pattern& pattern, Budget& budget) const;

    /// The patterns of the packings that were added since the last call and are still among the highest.
    [[nodiscard]] std::vector<RegionPattern> take_new_patterns();

private:
    void charge(std::size_t comparisons, Budget& budget) const;

    const Catalogue& catalogue_;
    std::vector<std::vector<SharedPacking>> packings_; ///< By region, oldest first.
    std::vector<std::size_t> taken_;                   ///< By region: how many of its packings are not new.
    std::vector<std::vector<Pattern>> cores_;
    std::vector<RegionPattern> added_cores_;
};

} // namespace rcpp
