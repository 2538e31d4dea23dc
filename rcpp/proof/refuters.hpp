#pragma once

#include "rcpp/geometry/pattern.hpp"
#include "rcpp/plugins.hpp"

namespace rcpp {

/// Whether it is `counting_and_pruning()`. A run keeps that one's rules and unfinished proofs from call to
/// call.
[[nodiscard]] bool is_ours(const Refuter& refuter);

/// The names of all others.
[[nodiscard]] std::vector<std::string> users_among(std::span<const std::shared_ptr<const Refuter>> refuters);

/// Like "the refuter a" or "one of the refuters a, b", for a message. There must be a name.
[[nodiscard]] std::string blamed(std::span<const std::string> refuters);

/// The refuter's rules for these true radii. Throws `bap::PluginError` for a malformed one.
[[nodiscard]] std::vector<CountingRule> rules_of(const Refuter& refuter, const Region& region,
                                                 std::span<const double> radii, double tolerance);

/// Whether the pattern breaks one of the refuter's rules, or it refutes the pattern within the budget.
[[nodiscard]] bool is_refuted_by(const Refuter& refuter, const Region& region, const Pattern& pattern,
                                 std::span<const double> radii, double tolerance, std::uint64_t seed,
                                 bap::Budget& budget);

/// The distinct radii of circles that come largest first, and how many there are of each.
[[nodiscard]] std::pair<std::vector<double>, Pattern> grouped(std::span<const double> circle_radii);

} // namespace rcpp
