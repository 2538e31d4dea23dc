#pragma once

#include "rcpp/oracle/finder.hpp"
#include "rcpp/oracle/proofs.hpp"

#include <optional>
#include <vector>

namespace rcpp {

/// Looks for cores, and puts them into the store.
class CoreSearch {
public:
    CoreSearch(const Catalogue& catalogue, DominanceStore& store, Finder& finder, Proofs& proofs)
        : catalogue_(catalogue), store_(store), finder_(finder), proofs_(proofs) {}

    /// Tries to refute a pattern of which only the first `packable` circles are known to fit. Returns a core
    /// below it, or nothing once the most promising proof has had this much effort in all.
    std::optional<Pattern> refute(RegionId region, const Pattern& pattern, int packable, double effort,
                                  Budget& budget);

private:
    [[nodiscard]] std::vector<RegionPattern> candidates(RegionId region, const Pattern& pattern, int packable,
                                                        Budget& budget) const;
    bool prove(const RegionPattern& key, double effort, Budget& budget);
    Pattern shrink(RegionId region, Pattern core, double effort, Budget& budget);

    const Catalogue& catalogue_;
    DominanceStore& store_;
    Finder& finder_;
    Proofs& proofs_;
};

} // namespace rcpp
