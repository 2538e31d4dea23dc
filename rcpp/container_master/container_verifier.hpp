#pragma once

#include "rcpp/container_master/container_formulation.hpp"
#include "rcpp/pattern_master/pattern_verifier.hpp"

namespace rcpp {

/// A filled container exists if all its patterns fit. One that is too heavy stays unknown, since the pricer
/// would propose it again.
class ContainerVerifier final : public bap::Verifier {
public:
    /// The arguments must outlive the verifier.
    ContainerVerifier(Oracle& oracle, const ContainerFormulation& formulation)
        : catalogue_(oracle.catalogue()), formulation_(formulation),
          patterns_(oracle, Formulation(catalogue_)) {}

    bap::Verification verify(const bap::Column& column, Budget& budget) override;

private:
    const Catalogue& catalogue_;
    const ContainerFormulation& formulation_;
    PatternVerifier patterns_;
};

} // namespace rcpp
