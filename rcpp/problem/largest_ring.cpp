#include "rcpp/problem/largest_ring.hpp"

#include "rcpp/model/containers.hpp"
#include "rcpp/model/type_label.hpp"
#include "rcpp/solve.hpp"

#include <fmt/format.h>

namespace rcpp {

/// A lattice needs a quarter of the packing tolerance, which is least with the most types.
double largest_radius(const Instance& instance, double weight) {
    const double share = 1 / (8.0 * static_cast<double>(instance.types.size() + 2));
    double largest = 0;
    for (const auto& [shape, cost, available, payload] : instance.containers)
        if (available != 0 && payload.value_or(weight) >= weight)
            largest = std::max(largest, shape->nearest_wall(shape->deepest_point()).distance +
                                            share * shape->tolerance());
    return largest;
}

void require_room(const Instance& instance) {
    const double largest = largest_radius(instance);
    double least_payload = bap::unlimited;
    for (const Container& container : instance.containers)
        least_payload = std::min(least_payload, container.payload.value_or(least_payload));
    for (std::size_t index = 0; index < instance.types.size(); ++index) {
        const RingType& type = instance.types[index];
        if (type.demand == 0)
            continue;
        if (largest == 0)
            throw NoPlan("no container is available");
        if (type.outer_radius > largest)
            throw NoPlan(fmt::format("{} has an outer diameter of {}, and fits no available container: "
                                     "at most {:.8g} fits {}",
                                     label_of(type, index), 2 * type.outer_radius, 2 * largest,
                                     names_of(instance.containers)));
        if (type.weight > least_payload && type.outer_radius > largest_radius(instance, type.weight))
            throw NoPlan(fmt::format("one ring of {} weighs {}, which is above the payload of every "
                                     "available container that it fits",
                                     label_of(type, index), type.weight));
    }
}

} // namespace rcpp
