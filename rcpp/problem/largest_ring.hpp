#pragma once

#include "rcpp/problem/catalogue.hpp"

// The instance must be free of faults.

namespace rcpp {

/// The radius of the largest ring that the solver can put into an available container that carries its
/// weight. 0 if there is none.
[[nodiscard]] double largest_radius(const Instance& instance, double weight = 0);

/// Of a shipment, by container and type: how many pipes fit end to end. 0 if it cannot take a single one.
[[nodiscard]] std::vector<Counts> pipes_end_to_end(const Instance& instance);

/// Throws `NoPlan` if a ring in demand fits no available container.
void require_room(const Instance& instance);

} // namespace rcpp
