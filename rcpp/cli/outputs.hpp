#pragma once

#include "arguments.hpp"

namespace rcpp::cli {

/// Throws `InputError` for outputs that cannot be written, or that would replace an input or each other.
void require_usable_outputs(const Arguments& arguments);

} // namespace rcpp::cli
