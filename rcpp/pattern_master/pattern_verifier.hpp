#pragma once

#include "bap/verifier.hpp"
#include "rcpp/oracle/oracle.hpp"
#include "rcpp/pattern_master/formulation.hpp"

namespace rcpp {

/// Puts the engine's questions about columns to the oracle.
class PatternVerifier final : public bap::Verifier {
public:
    PatternVerifier(Oracle& oracle, Formulation formulation)
        : oracle_(oracle), formulation_(std::move(formulation)) {}

    bap::Verification verify(const bap::Column& column, Budget& budget) override;

private:
    Oracle& oracle_;
    Formulation formulation_;
};

} // namespace rcpp
