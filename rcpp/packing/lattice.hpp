#pragma once

#include "rcpp/packing/site.hpp"
#include "rcpp/support/budget.hpp"

#include <cstddef>
#include <vector>

namespace rcpp {

/// The fullest of several lattices of equal circles, in both directions: hexagonal, square, compressed and
/// mixed rows from a corner, and hexagonal ones about the middle or through a polygon's corners. Returns at
/// most `most` circles. Even with no budget left it returns one lattice, which is empty only if the circle
/// has no room.
[[nodiscard]] std::vector<Circle> best_lattice(const Site& site, double radius, std::size_t most,
                                               Budget& budget);

/// Of the same lattices, the one that packs `count` circles into the narrowest band beyond `front`, or else
/// the fullest. The band's width is measured in y if `upwards`, else in x.
[[nodiscard]] std::vector<Circle> narrowest_lattice(const Site& site, double radius, std::size_t count,
                                                    bool upwards, double front, Budget& budget);

} // namespace rcpp
