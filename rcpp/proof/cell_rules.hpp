#pragma once

#include "rcpp/proof/counting_rule.hpp"
#include "rcpp/region.hpp"

#include <span>
#include <vector>

namespace rcpp {

/// Counting rules for mixed radii that charge for the waste along walls and around large circles.
/// Making them takes the fourth power of the number of radii, so they are made for a few and kept.
class CellRules {
public:
    /// `radii` are largest first. At most `most_anchors` of them get a weight of their own.
    CellRules(const Region& region, std::span<const double> radii, double tolerance,
              std::size_t most_anchors);

    /// Adds the rules, with a weight for each of these radii: that of the next anchor that is no larger.
    void add_to(std::vector<CountingRule>& rules, std::span<const double> radii) const;

private:
    std::vector<double> anchors_;
    std::vector<CountingRule> rules_;
};

} // namespace rcpp
