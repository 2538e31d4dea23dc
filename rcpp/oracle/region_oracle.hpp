#pragma once

#include "rcpp/oracle/oracle.hpp"

namespace rcpp {

/// The oracle for one region, as plug-ins and users see it.
class RegionOracle : public PatternOracle {
public:
    /// In the solver's frame. The oracle must outlive this.
    RegionOracle(Oracle& oracle, RegionId id) : RegionOracle(oracle, id, oracle.catalogue().region(id), {}) {}

    /// In the frame of the user's `shape`, which must outlive this too.
    RegionOracle(Oracle& oracle, RegionId id, const Region& shape, const Frame& frame);

    [[nodiscard]] const Region& region() const final { return shape_; }
    [[nodiscard]] std::span<const double> radii() const final { return radii_; }
    OracleAnswer ask(const PatternCounts& pattern, Budget& budget) final;
    bool add(std::vector<Circle> packing) final;
    [[nodiscard]] std::vector<PatternCounts> known() const final;

    [[nodiscard]] Oracle& whole() const { return oracle_; }
    [[nodiscard]] RegionId id() const { return id_; }

private:
    Oracle& oracle_;
    RegionId id_;
    const Region& shape_;
    Frame frame_;
    std::vector<double> radii_;
};

/// Asks a pricer once, and lets the oracle try what it proposes with what is left of the budget.
void consult(const PatternPricer& pricer, const PatternProblem& problem, Budget& budget);

} // namespace rcpp
