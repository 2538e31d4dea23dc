#pragma once

#include "bap/decision.hpp"
#include "rcpp/certificate/leaves.hpp"
#include "rcpp/oracle/dominance_store.hpp"

#include <span>
#include <vector>

namespace rcpp {

/// Bounds what a pattern can be worth, from counting rules and a certificate's cores. A core is proven when a
/// pattern that it excludes first stands in the way. Throws `CertificateFault`.
class PatternValues {
public:
    /// What some patterns are worth beyond their slots. Minus infinity excludes them.
    struct Bonus {
        const Certificate::Patterns* patterns;
        double amount;
    };

    /// The catalogue and the workers must outlive this.
    PatternValues(const Catalogue& catalogue, std::span<const Certificate::Patterns> cores,
                  const Workers& workers);

    /// No pattern that fits the region is worth more than the result, which is `least` or more.
    /// `prices` are those of the slots, by size.
    double greatest(RegionId region, std::span<const double> prices, std::span<const Bonus> bonuses,
                    double least, Budget& budget);

    [[nodiscard]] std::size_t cores_proven() const { return cores_proven_; }

private:
    struct Question;

    double greatest_within(const Question& question, std::vector<bap::Range> counts,
                           std::span<const Bonus> bonuses, double bonus, Budget& budget);
    double greatest_slots(const Question& question, std::span<const bap::Range> counts, double least,
                          Budget& budget);
    bool exclude(RegionId region, const Pattern& pattern, Budget& budget);
    bool prove(std::size_t core, Budget& budget);

    [[nodiscard]] RegionId region_of(const Certificate::Patterns& patterns) const;
    [[nodiscard]] TypeId index_of(std::size_t input_type) const;

    const Catalogue& catalogue_;
    const Workers& workers_;
    std::vector<RegionPattern> stated_;
    DominanceStore proven_;
    std::size_t cores_proven_ = 0;
};

} // namespace rcpp
