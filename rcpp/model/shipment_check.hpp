#pragma once

#include "rcpp/plan.hpp"

namespace rcpp {

/// The layout's first fault in three dimensions: at the ends of the container, between two pipes, under the
/// rules, or in a pipe's rest. Its types and parents must exist, and its centres must be finite.
[[nodiscard]] std::optional<std::string> find_shipment_fault(const Layout& layout, const Instance& instance);

/// By ring of a valid layout: whether the walls and the pipes before it do not hold it yet.
[[nodiscard]] std::vector<bool> chocks_of(const Layout& layout, const Instance& instance);

} // namespace rcpp
