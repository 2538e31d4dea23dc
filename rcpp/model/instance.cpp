#include "rcpp/instance.hpp"

#include "rcpp/geometry.hpp"
#include "rcpp/model/containers.hpp"
#include "rcpp/model/limits.hpp"
#include "rcpp/model/shipment.hpp"
#include "rcpp/model/type_label.hpp"

#include <fmt/format.h>

#include <cmath>

namespace rcpp {
namespace {

double longest_length(std::span<const Container> containers) {
    return length_of(std::ranges::max(containers, {}, length_of));
}

/// The rings in one container of each type, by area. A plan's layouts hold about as many. With `along`, they
/// lie end to end too.
double rings_in_layouts(const Instance& instance, bool along) {
    double area = 0;
    for (const Container& container : instance.containers)
        area = std::max(area, container.shape->floor_area());
    const double length = longest_length(instance.containers);
    double rings = 0;
    for (const RingType& type : instance.types)
        rings += std::min(static_cast<double>(type.demand),
                          area / circle_area(type.outer_radius) *
                              (along && type.demand > 0 ? std::floor(length / type.length) : 1));
    return rings;
}

std::optional<std::string> length_fault(const RingType& type, std::span<const Container> containers) {
    if (!(type.length > 0 && std::isfinite(type.length)))
        return "the length is not known; give it with --length, or in a column of an order, like `Length "
               "(m)`";
    if (type.length * limits::pipes_end_to_end < longest_length(containers))
        return fmt::format("the length is {} mm, so over {} would lie end to end; check its unit",
                           type.length, limits::pipes_end_to_end);
    return std::nullopt;
}

} // namespace

std::string Rules::name() const {
    std::string name;
    if (clearance != 0)
        name += fmt::format(", clearance {}", clearance);
    if (nesting_clearance != 0 || nesting_share != 0)
        name += fmt::format(", nesting clearance {}", nesting_clearance);
    if (nesting_share != 0)
        name += fmt::format("+{:.10g}%", 100 * nesting_share);
    if (max_nesting)
        name += fmt::format(", at most {} nested", *max_nesting);
    return name.empty() ? "none" : name.substr(2);
}

std::optional<std::string> find_fault(const RingType& type, std::span<const Container> containers) {
    if (type.demand < 0 || type.demand > limits::demand)
        return fmt::format("the demand is {}; it must be between 0 and {}", type.demand, limits::demand);
    if (!(type.outer_radius > 0) || !std::isfinite(type.outer_radius))
        return fmt::format("the outer radius is {}; it must be positive and finite", type.outer_radius);
    if (!(type.inner_radius >= 0))
        return fmt::format("the inner radius is {}; it must be positive, or 0 for a solid ring",
                           type.inner_radius);
    if (type.inner_radius > type.outer_radius)
        return fmt::format("the inner radius {} exceeds the outer radius {}; give the inner radius first",
                           type.inner_radius, type.outer_radius);
    for (const double amount : {type.weight, type.value})
        if (!(amount == 0 || (amount >= 1 / limits::amount && amount <= limits::amount)))
            return fmt::format("a weight or value is {}; it must be 0, or between {:g} and {:g}", amount,
                               1 / limits::amount, limits::amount);
    if (type.outer_radius < limits::least_relative_radius * longest_side(containers))
        return fmt::format(
            "the outer radius {} is under a millionth of the container's side {}; give both in "
            "the same unit",
            type.outer_radius, longest_side(containers));
    return is_shipment(containers) && type.demand > 0 ? length_fault(type, containers) : std::nullopt;
}

std::optional<std::string> find_fault(const Instance& instance) {
    if (auto fault = find_fault(instance.containers))
        return fault;
    for (const double clearance : {instance.rules.clearance, instance.rules.nesting_clearance})
        if (!(clearance >= 0 && clearance <= longest_side(instance.containers)))
            return fmt::format("a clearance is {}; it must be between 0 and the container's side", clearance);
    if (!(instance.rules.nesting_share >= 0 && instance.rules.nesting_share <= 1))
        return "the nesting clearance's share of the diameter must be between 0 and 100%";
    if (instance.rules.max_nesting.value_or(1) < 1)
        return "the limit on nesting must be at least 1, which forbids it";
    if (instance.types.size() > limits::types)
        return fmt::format("there are {} ring types; split the order into parts of at most {}",
                           instance.types.size(), limits::types);
    for (std::size_t type = 0; type < instance.types.size(); ++type)
        if (const auto fault = find_fault(instance.types[type], instance.containers))
            return fmt::format("{}: {}", label_of(instance.types[type], type), *fault);
    if (const double rings = rings_in_layouts(instance, false); rings > limits::rings_in_layouts)
        return fmt::format(
            "one container of each type would hold about {:.0f} rings in all, and the limit is "
            "{:.0f}; check that the container and the rings use the same unit",
            rings, limits::rings_in_layouts);
    if (const double pipes = rings_in_layouts(instance, is_shipment(instance.containers));
        pipes > limits::pipes_in_layouts)
        return fmt::format(
            "one container of each type would hold about {:.0f} pipes in all, and the limit is "
            "{:.0f}; ship them in bundles, or split the order",
            pipes, limits::pipes_in_layouts);
    return std::nullopt;
}

} // namespace rcpp
