#pragma once

#include "rcpp/oracle/finder.hpp"
#include "rcpp/proof/prover.hpp"

#include <cstddef>
#include <deque>
#include <map>
#include <memory>
#include <optional>
#include <vector>

namespace rcpp {

/// Looks for cores, and puts them into the store. It keeps unfinished proofs, to go on with them later.
class Refuter {
public:
    Refuter(const Catalogue& catalogue, DominanceStore& store, Finder& finder, const Workers& workers)
        : catalogue_(catalogue), store_(store), finder_(finder), workers_(workers) {}

    /// Tries to refute a pattern of which only the first `packable` circles are known to fit. Returns a core
    /// below it, or nothing once the most promising proof has had this much effort in all.
    std::optional<Pattern> refute(RegionId region, const Pattern& pattern, int packable, double effort,
                                  Budget& budget);

private:
    struct Proof {
        std::unique_ptr<Prover> prover; ///< Null if it was dropped to save memory, or is hopeless.
        double work = 0;                ///< Spent on the furthest attempt.
        double expected_work = 0;       ///< For the whole proof.
    };

    [[nodiscard]] std::vector<Pattern> candidates(RegionId region, const Pattern& pattern, int packable,
                                                  Budget& budget) const;
    bool prove(RegionId region, const Pattern& pattern, double effort, Budget& budget);
    bool advance(const RegionPattern& key, Proof& proof, double effort, Budget& budget);
    Pattern shrink(RegionId region, Pattern core, double effort, Budget& budget);

    const Catalogue& catalogue_;
    DominanceStore& store_;
    Finder& finder_;
    const Workers& workers_;
    std::map<RegionPattern, Proof> proofs_;
    std::deque<RegionPattern> kept_; ///< The proofs with a prover, least recently used first.
};

} // namespace rcpp
