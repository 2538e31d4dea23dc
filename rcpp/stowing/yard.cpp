#include "rcpp/stowing/yard.hpp"

#include "rcpp/model/contents.hpp"
#include "rcpp/model/shipment.hpp"
#include "rcpp/problem/largest_ring.hpp"
#include "rcpp/support/budget.hpp"

namespace rcpp {
namespace {

constexpr double bearing_margin = 1e-3; ///< Of a pipe's length, so that it never bears on a very end.

} // namespace

/// Overlaps add up through hosts with no wall, so the slack is the less, the more types there are.
Yard::Yard(const Instance& instance)
    : instance_(instance), catalogue_(instance), most_(pipes_end_to_end(instance)),
      masses_(masses_of(instance.types)), slack_share_(1 / (4.0 * static_cast<double>(types() + 2))),
      hole_slack_(bap::unlimited) {
    for (const Container& each : instance.containers) {
        areas_.push_back(each.shape->floor_area());
        hole_slack_ = std::min(hole_slack_, slack_share_ * each.shape->tolerance());
    }
    for (std::size_t index = 0; index < types(); ++index) {
        holes_.emplace_back(most_nested() == 1 ? 0 : std::max(hole_radius(type(index), instance.rules), 0.0));
        bores_.emplace_back(type(index).inner_radius);
        if (type(index).demand > 0)
            largest_first_.push_back(index);
    }
    std::ranges::stable_sort(largest_first_, std::greater{}, [&](std::size_t index) {
        return std::tuple(type(index).outer_radius, type(index).inner_radius, type(index).length);
    });
}

Counts Yard::demands() const {
    Counts demands;
    for (const RingType& each : instance_.types)
        demands.push_back(each.demand);
    return demands;
}

double Yard::payload(std::size_t container) const {
    return instance_.containers[container].payload.value_or(bap::unlimited) *
           (1 + limits::payload_tolerance / 2);
}

std::int64_t Yard::most_nested() const {
    return instance_.rules.max_nesting.value_or(limits::demand);
}

Bed Yard::bed_of(std::size_t container) const {
    const Region& shape = *instance_.containers[container].shape;
    return {shape, instance_.rules.clearance, slack_share_ * shape.tolerance()};
}

Bed Yard::bed_in(std::size_t host_type) const {
    return {holes_[host_type], instance_.rules.clearance, hole_slack_};
}

Bed Yard::bore_of(std::size_t host_type) const {
    return {bores_[host_type], instance_.rules.clearance, hole_slack_};
}

bool Yard::may_nest(const PipeString& guest, const PipeString& host) const {
    const double radius = type(guest.type).outer_radius;
    return radius <= hole_of(host.type) + hole_slack_ && radius < type(host.type).outer_radius &&
           profile_of(host).can_carry(profile_of(guest));
}

Profile Yard::profile_of(const PipeString& string) const {
    const RingType& own = type(string.type);
    const double span = static_cast<double>(string.pipes) * own.length;
    return {own.outer_radius, span, span - (0.5 - bearing_margin) * own.length};
}

double Yard::disc_of(std::size_t index) const {
    return circle_area(type(index).outer_radius + instance_.rules.clearance / 2);
}

double Yard::length_of(std::span<const PipeString> strings) const {
    double longest = 0;
    for (const PipeString& string : strings)
        longest = std::max({longest, profile_of(string).span, length_of(string.guests)});
    return longest;
}

double Yard::weight_of(std::span<const PipeString> strings) const {
    long double weight = 0;
    for (const PipeString& string : strings)
        weight += static_cast<double>(string.pipes) * type(string.type).weight + weight_of(string.guests);
    return static_cast<double>(weight);
}

double Yard::weight_of(const Stowage& stowage) const {
    double weight = 0;
    for (const Stack& stack : stowage.stacks)
        weight += weight_of(stack.strings);
    return weight;
}

Mass Yard::mass_of(std::span<const PipeString> strings) const {
    Mass all;
    for (const PipeString& string : strings) {
        const Mass inside = mass_of(string.guests);
        const double amount = inside.amount + static_cast<double>(string.pipes) * masses_[string.type];
        all = {all.amount + amount, all.moment + inside.moment + amount * string.centre};
    }
    return all;
}

Counts Yard::pipes_in(const Stowage& stowage) const {
    Counts pipes(types());
    for (const Stack& stack : stowage.stacks)
        add_pipes(stack.strings, 1, pipes);
    return pipes;
}

double Yard::fill_of(const Stowage& stowage) const {
    double volume = 0;
    for (const Stack& stack : stowage.stacks)
        for (const PipeString& string : stack.strings)
            volume += disc_of(string.type) * profile_of(string).span;
    return volume / area(stowage.container) / rcpp::length_of(container(stowage.container));
}

void add_pipes(std::span<const PipeString> strings, std::int64_t times, Counts& pipes) {
    for (const PipeString& string : strings) {
        pipes[string.type] += times * string.pipes;
        add_pipes(string.guests, times, pipes);
    }
}

} // namespace rcpp
