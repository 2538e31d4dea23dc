#pragma once

#include "rcpp/certificate.hpp"

#include <span>

namespace rcpp {

/// Pipes of one length, and how many planes each of them crosses.
struct Crossing {
    double length = 0;
    std::int64_t planes = 0;
};

/// The most planes that pipes cross which lie end to end in the container. Throws `CertificateFault` if that
/// is a very large number.
[[nodiscard]] std::int64_t planes_in(const Container& container, std::span<const Crossing> crossings);

/// A shipment as an instance of cross-sections. Each loading of the shipment gives a plan of that instance:
/// docs/shipping-method.md has the proof.
class Sections {
public:
    /// `crossings` go by type, and the `costs` of a cross-section by container. The shipment must be free of
    /// faults. Throws `CertificateFault`.
    Sections(const Instance& shipment, std::span<const std::int64_t> crossings,
             std::span<const double> costs);

    /// It has the shipment's types in their places. Of those with equal radii, the first has all the demand.
    [[nodiscard]] const Instance& instance() const { return instance_; }

    /// No loading costs less than this, if no plan of the cross-sections costs less than `bound`.
    [[nodiscard]] double shipment_bound(double bound) const;

private:
    std::vector<Container> containers_;
    std::vector<double> values_; ///< By container: the cost of all its cross-sections.
    Instance instance_;
};

} // namespace rcpp
