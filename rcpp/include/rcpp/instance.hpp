#pragma once

#include "rcpp/container.hpp"
#include "rcpp/order.hpp"

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace rcpp {

struct RingType {
    std::int64_t demand = 0;
    double inner_radius = 0;
    double outer_radius = 0;
    double weight = 0; ///< Of one ring, in the unit of the payloads.
    double value = 0;  ///< For `load` alone.
    std::string name = {};
    double length = 0;   ///< Of one pipe, in millimetres. 0 if it is not known; `ship` needs it.
    std::size_t row = 0; ///< Where it stands in its order, from 1. 0 if it comes from none.

    /// Compares what a cross-section depends on: the demand, the radii and the weight.
    bool operator==(const RingType& other) const {
        return demand == other.demand && inner_radius == other.inner_radius &&
               outer_radius == other.outer_radius && weight == other.weight;
    }
};

/// What a plan has to obey beyond geometry and payloads.
struct Rules {
    double clearance = 0;         ///< The gap between rings that lie side by side. They may touch walls.
    double nesting_clearance = 0; ///< Every hole counts as this much smaller in diameter.
    std::optional<std::int64_t> max_nesting = {}; ///< At most so many rings lie one inside another.

    /// Adds this share of its ring's outer diameter to a hole's nesting clearance. 0.015 is 1.5%.
    double nesting_share = 0;

    /// The rules in words, for a message, or "none".
    [[nodiscard]] std::string name() const;

    bool operator==(const Rules&) const = default;
};

struct Instance {
    std::string name;
    std::vector<Container> containers;
    std::vector<RingType> types;
    Rules rules = {};
    std::optional<OrderReading> order = {}; ///< If the types come from an order.
    bool overrides_file = false;            ///< The containers were given in place of its file's.
};

/// What is wrong and how to mend it, or nothing if all is well.
[[nodiscard]] std::optional<std::string> find_fault(const Instance& instance);

} // namespace rcpp
