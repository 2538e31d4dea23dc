#pragma once

#include "rcpp/packing/site.hpp"
#include "rcpp/support/budget.hpp"
#include "rcpp/support/random.hpp"

#include <span>

// Random changes to the places of circles, which a descent has to follow. There must be at least one circle.

namespace rcpp {

/// Swaps two circles of different but similar size. Returns false if it has found none.
bool swap_unequal(std::span<Circle> circles, Random& random);

/// Swaps a large circle with the smaller ones that cover as much space elsewhere. Returns false if it has
/// found no such place.
bool swap_with_cluster(const Site& site, std::span<Circle> circles, Random& random);

/// Moves a circle that overlaps much to a place where it overlaps little.
void move_to_vacancy(const Site& site, std::span<Circle> circles, Random& random, Budget& budget);

/// Moves each circle by up to `strength` times its radius along each axis.
void shake(std::span<Circle> circles, double strength, Random& random);

/// One of the moves above.
void move_at_random(const Site& site, std::span<Circle> circles, Random& random, Budget& budget);

} // namespace rcpp
