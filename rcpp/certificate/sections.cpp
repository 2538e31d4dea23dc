#include "rcpp/certificate/sections.hpp"

#include "rcpp/certificate/leaves.hpp"
#include "rcpp/model/limits.hpp"
#include "rcpp/model/shipment.hpp"

#include <array>
#include <map>

// Give each pipe as many consecutive planes as it crosses, beginning after the last plane of all pipes that
// end before it begins. Then pipes with a common plane share a stretch pairwise, so they are a packing, and
// the last plane is reached by pipes that lie end to end.
#include <utility>

namespace rcpp {
namespace {

constexpr std::int64_t most_planes = 10'000;
constexpr long double section_rounding = 1e-13;

/// The check lets a pipe overlap by the tolerance at each end. A third covers the rounding of the sums.
constexpr double tolerances_in_a_pipe = 3;

/// Rings of equal radii and weight are alike in a cross-section, whatever their lengths.
std::vector<RingType> crossing_types(std::span<const RingType> pipes, std::span<const std::int64_t> crossings,
                                     bool keeps_weights) {
    std::vector<RingType> types(pipes.begin(), pipes.end());
    std::map<std::array<double, 3>, std::size_t> firsts;
    for (std::size_t index = 0; index < types.size(); ++index) {
        RingType& type = types[index];
        type.weight = keeps_weights ? type.weight : 0;
        const std::int64_t rings = std::exchange(type.demand, 0) * crossings[index];
        if (rings == 0)
            continue;
        RingType& first = types[firsts.try_emplace({type.outer_radius, type.inner_radius, type.weight}, index)
                                    .first->second];
        first.demand = std::min(first.demand + rings, limits::demand);
    }
    return types;
}

} // namespace

std::int64_t planes_in(const Container& container, std::span<const Crossing> crossings) {
    const double overlap = tolerances_in_a_pipe * length_tolerance(container);
    // By a number of planes: the least length of pipes that cross at least so many. It never falls.
    std::vector<double> least{0};
    for (std::int64_t planes = 1; planes <= most_planes + 1; ++planes) {
        double shortest = bap::unlimited;
        for (const Crossing& last : crossings)
            if (last.planes > 0)
                shortest = std::min(shortest, last.length - overlap +
                                                  least[std::max<std::int64_t>(planes - last.planes, 0)]);
        if (shortest > length_of(container))
            return planes - 1;
        least.push_back(shortest);
    }
    throw CertificateFault("the certificate's planes are too many");
}

Sections::Sections(const Instance& shipment, std::span<const std::int64_t> crossings,
                   std::span<const double> costs)
    : containers_(shipment.containers), instance_{shipment.name, shipment.containers, {}, shipment.rules} {
    if (crossings.size() != shipment.types.size() || costs.size() != containers_.size() ||
        std::ranges::any_of(crossings, [](std::int64_t count) { return count < 0 || count > most_planes; }))
        throw CertificateFault(
            "the certificate's planes need a small count per type, and a cost per container");
    std::vector<Crossing> by_length;
    for (std::size_t type = 0; type < crossings.size(); ++type)
        if (shipment.types[type].demand > 0)
            by_length.push_back({shipment.types[type].length, crossings[type]});

    // A cross-section is within the payload too, but that says little unless it is the whole container.
    bool keeps_weights = true;
    for (std::size_t index = 0; Container & container : instance_.containers) {
        const std::int64_t planes = planes_in(container, by_length);
        keeps_weights = keeps_weights && planes <= 1;
        container.length.reset();
        container.cost = costs[index++];
        values_.push_back(container.cost * static_cast<double>(planes));
        if (container.available || planes == 0)
            container.available = container.available.value_or(0) * planes;
        if (container.available > limits::demand)
            container.available.reset();
    }
    instance_.types = crossing_types(shipment.types, crossings, keeps_weights);
    if (const std::optional<std::string> fault = find_fault(instance_))
        throw CertificateFault("the certificate's planes make a faulty instance: " + *fault);
}

double Sections::shipment_bound(double bound) const {
    if (!(bound > 0 && bound < bap::unlimited))
        return bound > 0 ? bound : 0;
    return Costs(containers_).least_cost(values_, bound * (1 - section_rounding));
}

} // namespace rcpp
