#pragma once

#include "rcpp/oracle/core_search.hpp"

namespace rcpp {

struct Answer {
    Verdict verdict = Verdict::unknown;
    Pattern core; ///< With `does_not_fit`: a pattern below the one asked about that does not fit either.
};

/// Decides whether patterns fit: asks the store, then lets search and proof take turns with growing effort.
/// Effort is remembered, so a question that shares its hard part with an earlier one costs little.
class Oracle {
public:
    /// The catalogue and the workers must outlive the oracle. The refuters are the catalogue's.
    Oracle(const Catalogue& catalogue, const Workers& workers, Random random, Plugins plugins = {});
    Oracle(const Oracle&) = delete;
    Oracle& operator=(const Oracle&) = delete;
    ~Oracle() = default;

    Answer decide(RegionId region, const Pattern& pattern, Budget& budget);

    /// The witness for a pattern that is known to fit. Throws `std::logic_error` for any other.
    [[nodiscard]] Packing witness(RegionId region, const Pattern& pattern) const;

    [[nodiscard]] const Catalogue& catalogue() const { return catalogue_; }
    [[nodiscard]] const Plugins& plugins() const { return plugins_; }

    /// Hands a problem to `Plugins::on_problem`, without the sizes that have a count of 0.
    void record(RegionId region, const Pattern& counts, std::span<const double> prices = {},
                double to_beat = 0) const;
    [[nodiscard]] bool is_recording() const { return plugins_.on_problem != nullptr; }

    [[nodiscard]] DominanceStore& store() { return store_; }
    [[nodiscard]] const DominanceStore& store() const { return store_; }
    [[nodiscard]] Finder& finder() { return finder_; }
    [[nodiscard]] Proofs& proofs() { return proofs_; }

private:
    const Catalogue& catalogue_;
    Plugins plugins_;
    DominanceStore store_;
    Finder finder_;
    Proofs proofs_;
    CoreSearch core_search_;
};

} // namespace rcpp
