#pragma once

#include "rcpp/instance.hpp"

#include <string>

namespace rcpp {

/// The paper's compact model in CPLEX LP format; docs/formats.md lists its variables, constraints and scale.
/// Every ring in demand must fit. Throws `InputError`, naming `file`, unless there is one rectangle and the
/// model is small enough.
[[nodiscard]] std::string minlp_text(const Instance& instance, const std::string& file);

} // namespace rcpp
