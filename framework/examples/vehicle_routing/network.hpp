#pragma once

#include "common/reader.hpp"

#include <bap/column.hpp>

#include <span>

namespace vehicle_routing {

inline constexpr int tenths = 10; ///< Distances and times are whole numbers of these.

struct Stop {
    std::size_t number = 0; ///< In the file.
    int x = 0;
    int y = 0;
    int demand = 0;
    int ready = 0; ///< Service may begin from then.
    int due = 0;   ///< And until then.
    int service = 0;
};

/// Stop 0 is the depot. Customer i has the row i − 1.
struct Network {
    int vehicles = 0;
    int capacity = 0;
    std::vector<Stop> stops;

    /// Also the time of travel. It is cut off after one decimal.
    [[nodiscard]] int distance(std::size_t from, std::size_t to) const;

    /// When service begins at `to`, if it has begun at `from` at this time.
    [[nodiscard]] int arrival(std::size_t from, std::size_t to, int time) const;

    [[nodiscard]] std::size_t arc(std::size_t from, std::size_t to) const { return from * stops.size() + to; }

    /// The column of a route. Its data are the customers in order.
    [[nodiscard]] bap::Column column(std::span<const std::size_t> customers) const;
};

/// Solomon's format: lines of text, a line `vehicles capacity`, and a line
/// `number x y demand ready due service` per stop, the depot first.
Network read_network(example::Reader& reader);

} // namespace vehicle_routing
