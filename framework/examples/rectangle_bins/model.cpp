#include "rectangle_bins/model.hpp"

#include "rectangle_bins/pricers.hpp"

#include <bap/bap.hpp>

#include <algorithm>

namespace rectangle_bins {
namespace {

constexpr int most_sizes = 1000;
constexpr int longest_side = 1'000'000;
constexpr int most_in_bins = 5000;

/// Each size in a grid, in bins of its own.
bap::Solution grids(Geometry& geometry) {
    bap::Solution solution;
    for (std::size_t row = 0; row < geometry.order.items.size(); ++row) {
        const auto [size, demand] = geometry.order.items[row];
        std::vector<Corner> corners;
        for (int y = 0; y + size.height <= geometry.order.bin.height && std::ssize(corners) < demand;
             y += size.height)
            for (int x = 0; x + size.width <= geometry.order.bin.width && std::ssize(corners) < demand;
                 x += size.width)
                corners.push_back({x, y});
        if (const auto each = std::ssize(corners); each > 0) {
            solution.columns.push_back({{1, {{row, static_cast<double>(each)}}}, (demand + each - 1) / each});
            geometry.remember(solution.columns.back().column, corners);
        }
    }
    return solution;
}

} // namespace

Order read_order(example::Reader& reader) {
    reader.expect("number_of_sizes", 1, 1);
    Order order{
        {}, std::vector<Item>(static_cast<std::size_t>(reader.number(0, "number of sizes", 0, most_sizes)))};
    reader.expect("bin_width bin_height", 2, 2);
    order.bin = {reader.number(0, "bin's width", 1, longest_side),
                 reader.number(1, "bin's height", 1, longest_side)};
    std::int64_t per_bin = 0;
    for (Item& item : order.items) {
        reader.expect("width height demand", 2, 3);
        item = {
            {reader.number(0, "width", 1, order.bin.width), reader.number(1, "height", 1, order.bin.height)},
            reader.words().size() > 2 ? reader.number(2, "demand", 0, 1'000'000'000) : 1};
        per_bin += std::min<std::int64_t>(item.demand, order.bin.area() / item.size.area());
        if (per_bin > most_in_bins)
            reader.fail("one bin of each size would hold over " + std::to_string(most_in_bins) +
                        " rectangles in all; split the order");
    }
    reader.expect_end();
    return order;
}

bap::Model make_model(const Order& order) {
    const auto geometry = std::make_shared<Geometry>(order);
    bap::Model model{.subproblems = {{.pricers = {area_pricer(geometry)}, .least_cost = 1}},
                     .start = grids(*geometry),
                     .heuristics = {greedy_pricer(geometry)},
                     .verifier = geometry,
                     .branching = {bap::ryan_foster()},
                     .integral_costs = true,
                     .hereditary = true};
    for (const Item& item : order.items)
        model.rows.push_back(bap::at_least(item.demand));
    return model;
}

std::vector<double> positions(const bap::Model& model, const bap::Column& column) {
    std::vector<double> coordinates;
    for (const Corner corner : dynamic_cast<const Geometry&>(*model.verifier).corners(column))
        coordinates.insert(coordinates.end(), {static_cast<double>(corner.x), static_cast<double>(corner.y)});
    return coordinates;
}

} // namespace rectangle_bins
