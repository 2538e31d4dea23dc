#pragma once

#include "rcpp/shipping/depot.hpp"

// From pipes to cross-sections, and from those to containers.

namespace rcpp {

/// What one cross-section of each container should cost, if it has so many of them.
[[nodiscard]] std::vector<double> section_costs(std::span<const Container> containers,
                                                const Counts& sections);

/// As multiples of the least, in few steps. Infinite ones become 1.
[[nodiscard]] std::vector<double> rounded_ratios(std::vector<double> costs);

/// The pipes of one kind of stack, as an instance whose rings are strings. With `weighs`, a stack may carry
/// its share of the payload, or else any weight.
[[nodiscard]] Instance stack_instance(const StackKind& kind, const Counts& pipes, const Yard& yard,
                                      bool weighs);

/// Collects stacks, and then puts them into containers.
class Drafter {
public:
    explicit Drafter(Depot& depot) : depot_(depot), loose_(depot.yard().types()) {}

    /// Adds the layouts of a plan for `sections` to the depot, and fills them with these pipes. Those that
    /// get no slot stay loose.
    void pour(std::size_t kind, Counts pipes, const Instance& sections, std::span<const Layout> layouts);

    /// First fit, the longest and then the heaviest stack first. So neighbours weigh about the same. A stack
    /// that no available container takes stays loose.
    [[nodiscard]] Draft finish();

    /// Whether a payload has kept a stack out of a container.
    [[nodiscard]] bool is_weight_bound() const { return is_weight_bound_; }

private:
    struct Item {
        Filling filling;
        std::size_t container;
        std::int64_t count;
        double length;
        double weight;
    };

    Depot& depot_;
    std::vector<Item> items_;
    Counts loose_;
    bool is_weight_bound_ = false;
};

} // namespace rcpp
