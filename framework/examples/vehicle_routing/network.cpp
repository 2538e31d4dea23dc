#include "vehicle_routing/network.hpp"

#include <algorithm>
#include <cmath>

namespace vehicle_routing {
namespace {

constexpr std::size_t most_stops = 1001;
constexpr int most_figure = 100'000;

/// Moves to the next line that begins with a digit. The first line is a name, which may too.
bool next_figures(example::Reader& reader) {
    while (reader.next())
        if (const char first = reader.words()[0][0]; (first >= '0' && first <= '9') || first == '-')
            return true;
    return false;
}

Stop read_stop(const example::Reader& reader) {
    if (reader.words().size() != 7)
        reader.fail("expected `number x y demand ready due service`");
    const int ready = reader.number(4, "ready time", 0, most_figure);
    return {static_cast<std::size_t>(reader.number(0, "stop's number", 0, most_figure)),
            reader.number(1, "x", -most_figure, most_figure),
            reader.number(2, "y", -most_figure, most_figure),
            reader.number(3, "demand", 0, most_figure),
            tenths * ready,
            tenths * reader.number(5, "due date", ready, most_figure),
            tenths * reader.number(6, "service time", 0, most_figure)};
}

} // namespace

int Network::distance(std::size_t from, std::size_t to) const {
    const double dx = tenths * (stops[from].x - stops[to].x);
    const double dy = tenths * (stops[from].y - stops[to].y);
    return static_cast<int>(std::sqrt(dx * dx + dy * dy));
}

int Network::arrival(std::size_t from, std::size_t to, int time) const {
    return std::max(stops[to].ready, time + stops[from].service + distance(from, to));
}

bap::Column Network::column(std::span<const std::size_t> customers) const {
    bap::Column column;
    std::size_t last = 0;
    for (const std::size_t customer : customers) {
        column.cost += distance(last, customer);
        column.entries.push_back({customer - 1});
        column.data.push_back(static_cast<double>(last = customer));
    }
    column.cost += distance(last, 0);
    return column;
}

Network read_network(example::Reader& reader) {
    if (!reader.next() || !next_figures(reader) || reader.words().size() != 2)
        reader.fail("expected a name, and then a line `vehicles capacity`");
    Network network{reader.number(0, "number of vehicles", 0, most_figure),
                    reader.number(1, "capacity", 0, most_figure),
                    {}};
    while (network.stops.empty() ? next_figures(reader) : reader.next()) {
        const Stop stop = read_stop(reader);
        if (std::ranges::count(network.stops, stop.number, &Stop::number) > 0)
            reader.fail("an earlier stop has this number too");
        if (!network.stops.empty() && stop.demand == 0 && stop.service == 0)
            reader.fail("a customer needs a demand or a service time, or a route could go round for ever");
        if (network.stops.size() == most_stops)
            reader.fail("there are more than 1000 customers");
        network.stops.push_back(stop);
    }
    if (network.stops.empty())
        reader.fail(
            "the file ends too early; add a line `number x y demand ready due service` for the depot");
    return network;
}

} // namespace vehicle_routing
