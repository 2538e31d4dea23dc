#include "rcpp/pattern_master/slot_flow.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/edmonds_karp_max_flow.hpp>

#include <numeric>
#include <stdexcept>

namespace rcpp {
namespace {

using Edge = boost::adjacency_list_traits<boost::vecS, boost::vecS, boost::directedS>::edge_descriptor;

struct Arc {
    std::int64_t capacity = 0;
    std::int64_t residual = 0;
    Edge reverse;
};

using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property, Arc>;

Edge add_arc(Graph& graph, std::size_t from, std::size_t to, std::int64_t capacity) {
    const Edge forward = boost::add_edge(from, to, Arc{capacity, 0, {}}, graph).first;
    const Edge backward = boost::add_edge(to, from, Arc{0, 0, forward}, graph).first;
    graph[forward].reverse = backward;
    return forward;
}

} // namespace

// Each size is a vertex. Rings enter at their own size, may move on to the next larger, and leave by a slot.
// Augmenting along shortest paths fills slots of the right size first.
std::vector<std::vector<SlotShare>> assign_slots(std::span<const std::int64_t> rings,
                                                 std::span<const std::int64_t> slots) {
    const std::size_t source = rings.size();
    const std::size_t sink = source + 1;
    const std::int64_t all_rings = std::accumulate(rings.begin(), rings.end(), std::int64_t{0});
    Graph graph(sink + 1);
    std::vector<Edge> exits;
    for (Size size{0}; size < rings.size(); ++size) {
        add_arc(graph, source, size, rings[size]);
        exits.push_back(add_arc(graph, size, sink, slots[size]));
        if (size > 0)
            add_arc(graph, size, size - 1, all_rings);
    }
    const std::int64_t placed =
        boost::edmonds_karp_max_flow(graph, source, sink,
                                     boost::capacity_map(boost::get(&Arc::capacity, graph))
                                         .residual_capacity_map(boost::get(&Arc::residual, graph))
                                         .reverse_edge_map(boost::get(&Arc::reverse, graph)));
    if (placed != all_rings)
        throw std::logic_error("the solution has fewer slots than rings");

    // The flow says how many slots of each size are used. Largest ring to largest slot then matches them.
    std::vector<std::vector<SlotShare>> shares(rings.size());
    Size slot_size{0};
    for (Size size{0}; size < rings.size(); ++size) {
        for (std::int64_t left = rings[size]; left > 0;) {
            Arc& exit = graph[exits[slot_size]];
            const std::int64_t taken = std::min(left, exit.capacity - exit.residual);
            if (taken == 0) {
                ++slot_size;
                continue;
            }
            shares[size].push_back({slot_size, taken});
            exit.residual += taken;
            left -= taken;
        }
    }
    return shares;
}

} // namespace rcpp
