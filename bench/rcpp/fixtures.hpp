#pragma once

#include "rcpp/geometry/rectangle.hpp"
#include "rcpp/problem/catalogue.hpp"
#include "rcpp/support/random.hpp"

#include <benchmark/benchmark.h>

#include <cmath>
#include <vector>

namespace rcpp::bench {

/// The region of an instance's first container.
inline constexpr RegionId container{0};

inline benchmark::Counter per_second(double total) {
    return {total, benchmark::Counter::kIsRate};
}

inline benchmark::Counter per_call(double total) {
    return {total, benchmark::Counter::kAvgIterations};
}

/// Circles with radii from 0.7 to 1, thrown into a square that they would fill to this density.
struct Heap {
    Heap(std::int64_t count, double density, Random random) : circles(static_cast<std::size_t>(count)) {
        double area = 0;
        for (Circle& circle : circles) {
            circle.radius = random.uniform(0.7, 1);
            area += circle_area(circle.radius);
        }
        const double side = std::sqrt(area / density);
        square = Rectangle(side, side);
        for (Circle& circle : circles)
            circle.centre = {random.uniform(1, side - 1), random.uniform(1, side - 1)};
    }

    Rectangle square{1, 1};
    std::vector<Circle> circles;
};

/// Evenly spaced radii in a square of side 10, with about ten containers' worth of each.
inline Instance ladder(std::int64_t types) {
    Instance instance{"ladder", {rectangle(10, 10)}, {}};
    for (std::int64_t type = 0; type < types; ++type) {
        const double radius = 2.4 - 1.8 * static_cast<double>(type) / static_cast<double>(types - 1);
        instance.types.push_back({std::llround(1000 / circle_area(radius)), 0.9 * radius, radius});
    }
    return instance;
}

} // namespace rcpp::bench
