#pragma once

#include "rcpp/geometry/pattern.hpp"
#include "rcpp/proof/counting_rule.hpp"
#include "rcpp/region.hpp"

#include <span>
#include <vector>

namespace rcpp {

/// How many unit circles surely fit into a disc.
[[nodiscard]] double unit_circles_in(double radius);

/// Oler's inequality: at most this many points, each `distance` or more from the others, lie in a convex set.
/// `loss` is by how much the inequality is known not to be tight.
[[nodiscard]] double most_points(const Measure& set, double distance, double loss = 0);

/// Rules for circles with these radii, largest first. The first is that by area.
[[nodiscard]] std::vector<CountingRule> counting_rules(const Region& region, std::span<const double> radii,
                                                       double tolerance);

/// Those, and the rules by power cells, which take longer to derive.
[[nodiscard]] std::vector<CountingRule> all_counting_rules(const Region& region,
                                                           std::span<const double> radii, double tolerance);

/// `does_not_fit` if the pattern breaks a counting rule, else `unknown`.
[[nodiscard]] Verdict decide_by_counting(const Region& region, const Pattern& pattern,
                                         std::span<const double> radii, double tolerance);

} // namespace rcpp
