#pragma once

#include "rcpp/counting_rule.hpp"

#include <cstddef>
#include <vector>

namespace rcpp {

/// At most `most` of the indices below `radii`, evenly spread, with the first and the last.
[[nodiscard]] std::vector<std::size_t> anchors_among(std::size_t radii, std::size_t most);

/// Leaves out each rule that another one implies.
void drop_implied(std::vector<CountingRule>& rules);

} // namespace rcpp
