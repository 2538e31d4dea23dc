#pragma once

#include "rcpp/certificate.hpp"
#include "rcpp/io/json/json_field.hpp"

#include <span>
#include <string>

namespace rcpp {

/// The value of a plan's field `certificate`.
[[nodiscard]] std::string certificate_json(const Certificate& certificate);

/// Checks the form only. Users' shapes come from the `known` containers. Throws `InputError`.
[[nodiscard]] Certificate parse_certificate(const Field& field, std::span<const Container> known);

} // namespace rcpp
