#pragma once

#include "rcpp/oracle/refuter.hpp"

namespace rcpp {

struct Answer {
    Verdict verdict = Verdict::unknown;
    Pattern core; ///< With `does_not_fit`: a pattern below the one asked about that does not fit either.
};

/// Decides whether patterns fit: asks the store, then lets search and proof take turns with growing effort.
/// Effort is remembered, so a question that shares its hard part with an earlier one costs little.
class Oracle {
public:
    /// The catalogue and the workers must outlive the oracle.
    Oracle(const Catalogue& catalogue, const Workers& workers, Random random);
    Oracle(const Oracle&) = delete;
    Oracle& operator=(const Oracle&) = delete;
    ~Oracle() = default;

    Answer decide(RegionId region, const Pattern& pattern, Budget& budget);

    /// The witness for a pattern that is known to fit. Throws `std::logic_error` for any other.
    [[nodiscard]] Packing witness(RegionId region, const Pattern& pattern) const;

    [[nodiscard]] const Catalogue& catalogue() const { return catalogue_; }
    [[nodiscard]] DominanceStore& store() { return store_; }
    [[nodiscard]] const DominanceStore& store() const { return store_; }
    [[nodiscard]] Finder& finder() { return finder_; }
    [[nodiscard]] Proofs& proofs() { return proofs_; }

private:
    const Catalogue& catalogue_;
    DominanceStore store_;
    Finder finder_;
    Proofs proofs_;
    Refuter refuter_;
};

} // namespace rcpp
