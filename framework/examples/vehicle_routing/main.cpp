#include "common/command.hpp"
#include "vehicle_routing/model.hpp"

int main(int argc, char** argv) {
    std::vector<std::size_t> numbers;
    const auto read = [&](example::Reader& reader) {
        const vehicle_routing::Network network = vehicle_routing::read_network(reader);
        for (const vehicle_routing::Stop& stop : network.stops)
            numbers.push_back(stop.number);
        return vehicle_routing::make_model(network);
    };
    const auto customers = [&](const bap::Column& route) {
        std::vector<std::size_t> visited;
        for (const double stop : route.data)
            visited.push_back(numbers[static_cast<std::size_t>(stop)]);
        return visited;
    };
    return example::run(argc, argv, "Serves each customer within its time window, on routes of least length.",
                        read, {.items = customers, .steps_per_unit = vehicle_routing::tenths});
}
