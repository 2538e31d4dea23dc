#include "rcpp/model/shipment.hpp"

#include <numeric>
#include <tuple>

namespace rcpp {

std::vector<double> masses_of(std::span<const RingType> types) {
    const bool has_weights =
        std::ranges::any_of(types, [](const RingType& type) { return type.demand > 0 && type.weight > 0; });
    constexpr double thinnest_wall = 0.999;
    std::vector<double> masses;
    for (const RingType& type : types)
        masses.push_back(
            has_weights ? type.weight
                        : type.length *
                              (circle_area(type.outer_radius) -
                               circle_area(std::min(type.inner_radius, thinnest_wall * type.outer_radius))));
    return masses;
}

Balance balance_at(const Container& container, double x, double z) {
    const Box box = container.shape->bounds();
    return {(x - box.centre().x) / box.width(), z / length_of(container) - 0.5};
}

Balance balance_of(const Layout& layout, const Instance& instance) {
    const std::vector<double> masses = masses_of(instance.types);
    double mass = 0;
    double across = 0;
    double along = 0;
    for (const Ring& ring : layout.rings) {
        mass += masses[ring.type];
        across += masses[ring.type] * ring.centre.x;
        along += masses[ring.type] * (ring.z + instance.types[ring.type].length / 2);
    }
    return mass > 0 ? balance_at(instance.containers[layout.container], across / mass, along / mass)
                    : Balance{};
}

std::vector<StackView> stacks_of(const Layout& layout, const Instance& instance) {
    std::vector<std::size_t> order(layout.rings.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::size_t ring) { return layout.rings[ring].z; });
    const double tolerance = length_tolerance(instance.containers[layout.container]);
    std::vector<StackView> stacks;
    for (const std::size_t index : order) {
        const Ring& ring = layout.rings[index];
        if (stacks.empty() || stacks.back().back - ring.z <= tolerance)
            stacks.push_back({ring.z, ring.z, {}});
        stacks.back().back = std::max(stacks.back().back, ring.z + instance.types[ring.type].length);
        stacks.back().rings.push_back(index);
    }
    for (StackView& stack : stacks)
        std::ranges::sort(stack.rings);
    return stacks;
}

std::vector<std::vector<std::size_t>> strings_of(const StackView& stack, const Layout& layout) {
    const auto line_of = [&](std::size_t index) {
        const Ring& ring = layout.rings[index];
        return std::tuple(ring.type, ring.centre.y, ring.centre.x);
    };
    std::vector<std::size_t> order = stack.rings;
    std::ranges::stable_sort(
        order, {}, [&](std::size_t ring) { return std::pair(line_of(ring), layout.rings[ring].z); });
    std::vector<std::vector<std::size_t>> strings;
    for (const std::size_t ring : order) {
        if (strings.empty() || line_of(strings.back().front()) != line_of(ring))
            strings.emplace_back();
        strings.back().push_back(ring);
    }
    return strings;
}

} // namespace rcpp
