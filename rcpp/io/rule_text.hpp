#pragma once

#include "rcpp/instance.hpp"

#include <string_view>

namespace rcpp {

/// Sets both parts of the nesting clearance from a text like "15", "1.5%" or "15+1.5%". Throws `InputError`.
void parse_nesting_clearance(std::string_view text, Rules& rules);

} // namespace rcpp
