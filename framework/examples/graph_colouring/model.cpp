#include "graph_colouring/model.hpp"

#include "graph_colouring/independent_set.hpp"

#include <bap/bap.hpp>
#include <boost/graph/sequential_vertex_coloring.hpp>

#include <numeric>

namespace graph_colouring {
namespace {

constexpr int most_vertices = 2000;

/// The pricing problem as a graph on groups of vertices. Pairs that are together are merged, and those that
/// are apart get an edge, so the engine never has to split on them.
struct Merged {
    Merged(const Graph& original, const bap::PricingProblem& problem)
        : groups(problem), required(groups.rows.size()),
          candidates(groups.rows.size()), graph{std::vector(groups.rows.size(), required),
                                                std::vector<double>(groups.rows.size())} {
        candidates.set();
        for (const auto edge : boost::make_iterator_range(boost::edges(original)))
            connect(groups.group_of[boost::source(edge, original)],
                    groups.group_of[boost::target(edge, original)]);
        for (const auto& [a, b] : groups.conflicts)
            connect(a, b);
        for (std::size_t row = 0; row < groups.group_of.size(); ++row) {
            const std::size_t group = groups.group_of[row];
            graph.weights[group] += problem.duals[row];
            required[group] |= problem.ranges[row].least > 0;
            candidates[group] &= problem.ranges[row].most > 0;
        }
        for (std::size_t group = 0; group < required.size(); ++group)
            if (required[group])
                candidates -= graph.neighbours[group];
        is_possible = required.is_subset_of(candidates);
        candidates -= required;
    }

    void connect(std::size_t a, std::size_t b) {
        graph.neighbours[a].set(b);
        graph.neighbours[b].set(a);
        candidates[a] &= a != b;
    }

    [[nodiscard]] bap::Column column(const Vertices& set) const {
        bap::Column column{.cost = 1};
        for (std::size_t row = 0; row < groups.group_of.size(); ++row)
            if (set[groups.group_of[row]] || required[groups.group_of[row]])
                column.entries.push_back({row});
        return column;
    }

    bap::RowGroups groups;
    Vertices required;
    Vertices candidates;
    WeightedGraph graph;
    bool is_possible = false;
};

class SetPricer final : public bap::Pricer {
public:
    SetPricer(const Graph& graph, bool is_exact) : graph_(graph), is_exact_(is_exact) {}

    bap::Pricing price(const bap::PricingProblem& problem, bap::Budget& budget) override {
        const Merged merged(graph_, problem);
        if (!merged.is_possible)
            return {.exact = true};
        const double to_beat = problem.reduced_cost(merged.column(Vertices(merged.required.size())));
        const auto [sets, is_complete] =
            is_exact_ ? heaviest_set(merged.graph, merged.candidates, to_beat, budget)
                      : HeaviestSet{greedy_sets(merged.graph, merged.candidates, budget)};
        bap::Pricing pricing{.exact = is_complete};
        for (const Vertices& set : sets)
            if (bap::Column column = merged.column(made_maximal(merged.graph, set, merged.candidates));
                problem.reduced_cost(column) < 0)
                pricing.columns.push_back(std::move(column));
        return pricing;
    }

private:
    Graph graph_;
    bool is_exact_;
};

/// The sequential colouring, by falling degree.
bap::Solution first_colouring(const Graph& graph) {
    std::vector<std::size_t> order(boost::num_vertices(graph));
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater{},
                             [&](std::size_t vertex) { return boost::degree(vertex, graph); });
    std::vector<std::size_t> colours(order.size());
    bap::Solution solution;
    solution.columns.resize(boost::sequential_vertex_coloring(graph, order.data(), colours.data()),
                            {{.cost = 1}, 1});
    for (std::size_t vertex = 0; vertex < colours.size(); ++vertex)
        solution.columns[colours[vertex]].column.entries.push_back({vertex});
    return solution;
}

} // namespace

Graph read_graph(example::Reader& reader) {
    std::optional<Graph> graph;
    while (reader.next()) {
        const std::string& kind = reader.words()[0];
        if (kind == "p" && !graph) {
            graph.emplace(reader.number(2, "number of vertices", 0, most_vertices));
        } else if (kind == "e" && graph) {
            const auto vertices = static_cast<int>(boost::num_vertices(*graph));
            const int a = reader.number(1, "first vertex", 1, vertices);
            const int b = reader.number(2, "second vertex", 1, vertices);
            if (a == b)
                reader.fail("a vertex with an edge to itself has no colour; remove this line");
            boost::add_edge(static_cast<std::size_t>(a - 1), static_cast<std::size_t>(b - 1), *graph);
        } else if (!kind.starts_with('c')) {
            reader.fail(graph ? "expected `e A B`" : "expected `p edge VERTICES EDGES`");
        }
    }
    if (!graph)
        reader.fail("the file ends too early; add a line `p edge VERTICES EDGES`");
    return *graph;
}

bap::Model make_model(const Graph& graph) {
    return {.rows = std::vector(boost::num_vertices(graph), bap::at_least(1)),
            .subproblems = {{.pricers = {std::make_shared<SetPricer>(graph, false),
                                         std::make_shared<SetPricer>(graph, true)},
                             .least_cost = 1}},
            .start = first_colouring(graph),
            .branching = {bap::strong_branching(bap::ryan_foster(), 8)},
            .integral_costs = true,
            .hereditary = true};
}

} // namespace graph_colouring
