#pragma once

#include "rcpp/instance.hpp"

// The instance must be free of faults.

namespace rcpp {

/// The radius of the largest ring that the solver can put into an available container that carries its
/// weight. 0 if there is none.
[[nodiscard]] double largest_radius(const Instance& instance, double weight = 0);

/// Throws `NoPlan` if a ring in demand fits no available container.
void require_room(const Instance& instance);

} // namespace rcpp
