#pragma once

#include "rcpp/certificate.hpp"

#include <span>

namespace rcpp {

/// The instance with a type for each class. No plan of the given instance costs less than the cheapest of
/// this one. Throws `CertificateFault` if the classes do not make sure of that.
[[nodiscard]] Instance coarse_instance(const Instance& instance, std::span<const Certificate::Class> classes);

} // namespace rcpp
