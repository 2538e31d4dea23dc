#pragma once

#include "rcpp/geometry.hpp"
#include "rcpp/instance.hpp"
#include "rcpp/support/random.hpp"

#include <cmath>

namespace rcpp {

/// The three ring types and the rectangle of the paper's Example 1, smallest first.
inline Instance paper_example(std::int64_t small, std::int64_t middle, std::int64_t large) {
    return {"example 1", {rectangle(7, 5)}, {{small, 0.6, 0.7}, {middle, 1.0, 1.2}, {large, 1.4, 1.8}}};
}

/// Radii on a grid, so that exact fits, equal radii, solid rings and r = R all turn up.
inline Instance random_instance(Random& random) {
    const auto from = [&](std::size_t least, std::size_t most) {
        return static_cast<double>(least + random.below(most - least + 1));
    };
    const double width = from(6, 10);
    Instance instance{"random", {rectangle(width, from(6, 10))}, {}};
    for (std::size_t types = 1 + random.below(5); types > 0; --types) {
        const double outer = from(3, 12) / 4;
        const double inner = random.chance(0.15) ? 0 : outer - from(0, 2) / 4;
        instance.types.push_back({static_cast<std::int64_t>(random.below(25)), inner, outer});
    }
    return instance;
}

/// About so many pipes in a container of 2350 by 2693. Diameters are log-uniform from 50 to 800, the small
/// ones are the more numerous, and a pipe weighs as much as its wall's area.
inline Instance stock_order(std::size_t types, double pipes, Random& random) {
    Instance instance{"stock", {rectangle(2350, 2693)}, {}};
    for (std::size_t type = 0; type < types; ++type) {
        const double outer = 25 * std::pow(16, random.uniform());
        const double inner = outer * (1 - 2 / random.uniform(11, 26));
        const double demand = random.uniform(0.2, 1.8) * 74 / outer * pipes / static_cast<double>(types);
        instance.types.push_back(
            {1 + std::llround(demand), inner, outer, circle_area(outer) - circle_area(inner)});
    }
    return instance;
}

/// A rectangle, a disc or a crooked polygon, which may be too small for the largest of those rings.
inline Container random_container(Random& random) {
    const double size = static_cast<double>(5 + random.below(5));
    if (random.chance(0.3))
        return rectangle(size, static_cast<double>(5 + random.below(5)));
    if (random.chance(0.3))
        return disc(size / 2);
    std::vector<Point> vertices(3 + random.below(5));
    const double start = random.uniform(0, 7);
    const double disorder = random.chance(0.5) ? 0 : 0.5;
    for (std::size_t index = 0; index < vertices.size(); ++index) {
        const double turns =
            (static_cast<double>(index) + disorder * random.uniform()) / static_cast<double>(vertices.size());
        const double angle = start + 2 * std::numbers::pi * turns;
        vertices[index] = Point{20, -7} + 0.7 * size * Point{std::cos(angle), std::sin(angle)};
    }
    return polygon(vertices);
}

} // namespace rcpp
