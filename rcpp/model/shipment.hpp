#pragma once

#include "rcpp/plan.hpp"
#include "rcpp/ship.hpp"

#include <span>

// What the third dimension adds to instances and layouts.

namespace rcpp {

/// Whether the containers have a length, so that plans for them are those of `ship`.
[[nodiscard]] inline bool is_shipment(std::span<const Container> containers) {
    return !containers.empty() && containers.front().length.has_value();
}

[[nodiscard]] inline double length_of(const Container& container) {
    return container.length.value_or(0);
}

/// By how much pipes may overlap along this container, or cross its ends.
[[nodiscard]] inline double length_tolerance(const Container& container) {
    return relative_tolerance * length_of(container);
}

/// What the solver's own plans use, so that an exact fit survives rounding.
[[nodiscard]] inline double usable_length(const Container& container) {
    return length_of(container) + length_tolerance(container) / 4;
}

/// By type: the weights, or the walls' volumes if no type in demand has one.
[[nodiscard]] std::vector<double> masses_of(std::span<const RingType> types);

[[nodiscard]] Balance balance_at(const Container& container, double x, double z);

/// Pipes that share no stretch of the length with any others.
struct StackView {
    double front = 0;
    double back = 0;
    std::vector<std::size_t> rings; ///< In the layout's order.
};

/// From the front wall to the door. The layout's types must exist, and its positions must be finite.
[[nodiscard]] std::vector<StackView> stacks_of(const Layout& layout, const Instance& instance);

/// The stack's pipes that have the same type and centre, each from the front to the back.
[[nodiscard]] std::vector<std::vector<std::size_t>> strings_of(const StackView& stack, const Layout& layout);

} // namespace rcpp
