#pragma once

#include <cstddef>
#include <vector>

namespace rcpp {

/// In every packing, the circles' weights sum to at most the capacity.
struct CountingRule {
    std::vector<double> weights; ///< Per radius. Never negative, and never larger for a smaller radius.
    double capacity = 0;
};

/// At most `most` of the indices below `radii`, evenly spread, with the first and the last.
[[nodiscard]] std::vector<std::size_t> anchors_among(std::size_t radii, std::size_t most);

/// Leaves out each rule that another one implies.
void drop_implied(std::vector<CountingRule>& rules);

} // namespace rcpp
