#pragma once

#include "rcpp/check.hpp"
#include "rcpp/files.hpp"
#include "rcpp/ship.hpp"
#include "rcpp/support/random.hpp"

#include <gtest/gtest.h>

// What the tests of shipments share.

namespace rcpp {

/// By its diameter and wall in millimetres, and its length in metres. The density is in kg/l.
inline RingType pipe_type(std::int64_t count, double diameter, double wall, double metres,
                          double density = 0.95) {
    const double outer = diameter / 2;
    return {.demand = count,
            .inner_radius = outer - wall,
            .outer_radius = outer,
            .weight = (circle_area(outer) - circle_area(outer - wall)) * metres * density / 1000,
            .length = 1000 * metres};
}

inline Container of_length(double millimetres, Container container) {
    container.length = millimetres;
    return container;
}

/// A few sizes, which would fill about so many high cubes with no nesting.
inline std::vector<RingType> random_pipes(Random& random, const std::vector<double>& lengths,
                                          double containers) {
    std::vector<RingType> types(1 + random.below(4));
    for (RingType& type : types) {
        const double diameter = std::round(random.uniform(250, 900));
        const double metres = lengths[random.below(lengths.size())];
        const double count =
            containers * 60e6 / static_cast<double>(types.size()) / circle_area(diameter / 2) / metres;
        type = pipe_type(1 + std::llround(count), diameter, std::round(diameter / random.uniform(11, 41)),
                         metres);
    }
    return types;
}

/// A result whose bound has been put to `check`.
inline Result ship_and_confirm(const Instance& instance, double work = 200) {
    Result result = ship(instance, {.search = {.work_limit = work}, .threads = 1});
    const BoundCheck check =
        confirm_bound(result.plan, instance, {.search = {.work_limit = 20'000}, .threads = 1});
    EXPECT_EQ(check.outcome, BoundCheck::Outcome::confirmed) << check.fault;
    return result;
}

/// Whether a pipe in a rectangle could sink. It shares no code with the check: it tries directions, and adds
/// no pushes.
inline bool can_sink(const Layout& layout, std::size_t index, double z, const Instance& instance) {
    const Ring& pipe = layout.rings[index];
    const double radius = instance.types[pipe.type].outer_radius;
    constexpr double air = 0.5;
    std::vector<Point> blocked; // directions towards what it touches
    for (const auto& [gap, direction] :
         {std::pair(pipe.centre.y, Point{0, -1}),
          {pipe.centre.x, {-1, 0}},
          {instance.containers[layout.container].shape->bounds().width() - pipe.centre.x, {1, 0}}})
        if (gap <= radius + air)
            blocked.push_back(direction);
    for (const Ring& other : layout.rings) {
        const RingType& type = instance.types[other.type];
        const double apart = length(other.centre - pipe.centre);
        if (&other == &pipe || z < other.z || z > other.z + type.length)
            continue;
        if (apart <= air && std::abs(type.inner_radius - radius) <= air)
            return false;
        if (apart == 0)
            continue;
        if (std::abs(apart - radius - type.outer_radius - instance.rules.clearance) <= air)
            blocked.push_back((1 / apart) * (other.centre - pipe.centre));
        else if (std::abs(apart + radius - type.inner_radius) <= air)
            blocked.push_back((1 / apart) * (pipe.centre - other.centre));
    }
    for (int degrees = 5; degrees < 180; degrees += 5) {
        const Point way{std::cos(degrees * std::numbers::pi / 180),
                        -std::sin(degrees * std::numbers::pi / 180)};
        if (std::ranges::none_of(blocked, [&](Point direction) { return dot(direction, way) > 0; }))
            return true;
    }
    return false;
}

inline bool all_rest(const Layout& layout, const Instance& instance) {
    for (std::size_t index = 0; index < layout.rings.size(); ++index)
        for (const double share : {0.25, 0.75})
            if (const Ring& pipe = layout.rings[index];
                can_sink(layout, index, pipe.z + share * instance.types[pipe.type].length, instance))
                return false;
    return true;
}

} // namespace rcpp
