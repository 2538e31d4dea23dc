#include "rcpp/problem/largest_ring.hpp"

#include "rcpp/geometry/carved.hpp"
#include "rcpp/geometry/hull.hpp"
#include "rcpp/geometry/survey.hpp"
#include "rcpp/model/containers.hpp"
#include "rcpp/model/shipment.hpp"
#include "rcpp/model/type_label.hpp"
#include "rcpp/solve.hpp"

#include <fmt/format.h>

namespace rcpp {

namespace {

/// A lattice needs a quarter of the packing tolerance, which is least with the most types.
double largest_radius_in(const Container& container, const Instance& instance) {
    const double share = 1 / (8.0 * static_cast<double>(instance.types.size() + 2));
    const Region& shape = *container.shape;
    const double largest = shape.nearest_wall(shape.deepest_point()).distance + share * shape.tolerance();
    if (is_convex(shape) || dynamic_cast<const Annulus*>(&shape) != nullptr)
        return largest;
    // The deepest point that was found may not quite be the deepest, so the next larger ring has to be
    // refuted.
    double next = bap::unlimited;
    for (const RingType& type : instance.types)
        next = type.demand > 0 && type.outer_radius > largest ? std::min(next, type.outer_radius) : next;
    if (next < shape.bounds().longer_side() && !is_surely_too_large(shape, next))
        throw NoPlan(
            fmt::format("a diameter of {:.10g} fits {}, and it is undecided whether {:.10g} does; make "
                        "that ring or the container a little larger or smaller",
                        2 * largest, container.name(), 2 * next));
    return largest;
}

void require_length(const Instance& instance, std::size_t index, std::span<const Counts> most) {
    const RingType& type = instance.types[index];
    double longest = 0;
    for (std::size_t container = 0; container < most.size(); ++container) {
        if (most[container][index] > 0)
            return;
        if (instance.containers[container].available != 0)
            longest = std::max(longest, length_of(instance.containers[container]));
    }
    throw NoPlan(fmt::format("{} is {:.10g} mm long, and so too long for every available container{}",
                             label_of(type, index), type.length,
                             type.length > longest
                                 ? fmt::format(": the longest has {:.10g} mm inside", longest)
                                 : " that takes its diameter and weight"));
}

} // namespace

double largest_radius(const Instance& instance, double weight) {
    double largest = 0;
    for (const Container& container : instance.containers)
        if (container.available != 0 && container.payload.value_or(weight) >= weight)
            largest = std::max(largest, largest_radius_in(container, instance));
    return largest;
}

std::vector<Counts> pipes_end_to_end(const Instance& instance) {
    std::vector<Counts> most;
    for (const Container& container : instance.containers) {
        const double largest = container.available == 0 ? 0 : largest_radius_in(container, instance);
        Counts& own = most.emplace_back();
        for (const RingType& type : instance.types)
            own.push_back(type.demand > 0 && type.outer_radius <= largest &&
                                  type.weight <= container.payload.value_or(type.weight)
                              ? static_cast<std::int64_t>(usable_length(container) / type.length)
                              : 0);
    }
    return most;
}

void require_room(const Instance& instance) {
    const double largest = largest_radius(instance);
    const std::vector<Counts> most =
        is_shipment(instance.containers) ? pipes_end_to_end(instance) : std::vector<Counts>();
    double least_payload = bap::unlimited;
    for (const Container& container : instance.containers)
        least_payload = std::min(least_payload, container.payload.value_or(least_payload));
    for (std::size_t index = 0; index < instance.types.size(); ++index) {
        const RingType& type = instance.types[index];
        if (type.demand == 0)
            continue;
        if (largest == 0)
            throw NoPlan("no container is available");
        if (type.outer_radius > largest && !most.empty())
            throw NoPlan(fmt::format(
                "{} is {:.10g} mm across, and at most {:.8g} mm fits; a preset is as large as its door "
                "opening, unless --inside is given",
                label_of(type, index), 2 * type.outer_radius, 2 * largest));
        if (type.outer_radius > largest)
            throw NoPlan(fmt::format("{} has an outer diameter of {}, and fits no available container: "
                                     "at most {:.8g} fits {}",
                                     label_of(type, index), 2 * type.outer_radius, 2 * largest,
                                     names_of(instance.containers)));
        if (type.weight > least_payload && type.outer_radius > largest_radius(instance, type.weight))
            throw NoPlan(fmt::format("one {} of {} weighs {}, which is above the payload of every "
                                     "available container that it fits",
                                     most.empty() ? "ring" : "pipe", label_of(type, index), type.weight));
        if (!most.empty())
            require_length(instance, index, most);
    }
}

} // namespace rcpp
