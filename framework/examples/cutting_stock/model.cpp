#include "cutting_stock/model.hpp"

#include <bap/bap.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace cutting_stock {
namespace {

constexpr int most_sizes = 10'000;
constexpr int most_capacity = 1'000'000;
constexpr double most_table_cells = 5e7;
constexpr std::size_t columns_per_call = 10;
constexpr double work_per_cell = 4e-7;

/// A bounded knapsack, by dynamic programming over bundles of 1, 2, 4, … copies of each item.
class Knapsack final : public bap::Pricer {
public:
    explicit Knapsack(Order order) : order_(std::move(order)) {}

    bap::Pricing price(const bap::PricingProblem& problem, bap::Budget& budget) override {
        bap::Column column{.cost = 1};
        std::int64_t room = order_.capacity;
        for (std::size_t row = 0; row < order_.items.size(); ++row) {
            if (const int least = problem.ranges[row].least; least > 0) {
                column.entries.push_back({row, static_cast<double>(least)});
                room -= std::int64_t{least} * order_.items[row].size;
            }
        }
        if (room < 0)
            return {.exact = true};
        make_bundles(problem, static_cast<int>(room));
        const std::size_t width = static_cast<std::size_t>(room) + 1;
        fill_table(width);
        budget.spend(work_per_cell * static_cast<double>(bundles_.size() * width));

        return {.columns = best_columns(column, width), .exact = true};
    }

private:
    struct Bundle {
        bap::Entry entry;
        std::size_t size;
        double value;
    };

    void make_bundles(const bap::PricingProblem& problem, int room) {
        bundles_.clear();
        for (std::size_t row = 0; row < order_.items.size(); ++row) {
            const int size = order_.items[row].size;
            const auto [least, most] = problem.ranges[row];
            // The row of a size that nobody wants has no upper end to its range, and needs no copies.
            const bool is_wanted = problem.duals[row] > 0 && order_.items[row].demand > 0;
            int left = is_wanted ? std::min(most - std::max(least, 0), room / size) : 0;
            for (int copies = 1; left > 0; left -= copies, copies = std::min(2 * copies, left))
                bundles_.push_back({{row, static_cast<double>(copies)},
                                    static_cast<std::size_t>(copies) * size,
                                    copies * problem.duals[row]});
        }
    }

    /// Line i of the table has, for each room, the best value of the first i bundles.
    void fill_table(std::size_t width) {
        table_.resize(std::max(table_.size(), (bundles_.size() + 1) * width));
        std::fill_n(table_.begin(), width, 0);
        for (std::size_t index = 0; index < bundles_.size(); ++index) {
            const Bundle bundle = bundles_[index];
            const double* before = &table_[index * width];
            double* after = &table_[(index + 1) * width];
            std::copy_n(before, bundle.size, after);
            for (std::size_t room = bundle.size; room < width; ++room)
                after[room] = std::max(before[room], before[room - bundle.size] + bundle.value);
        }
    }

    /// The table also gives, for each bundle, the best column that has it as its last. The best few are
    /// taken.
    [[nodiscard]] std::vector<bap::Column> best_columns(const bap::Column& required,
                                                        std::size_t width) const {
        std::vector<std::pair<double, std::size_t>> ranking;
        for (std::size_t last = 0; last < bundles_.size(); ++last)
            ranking.emplace_back(
                bundles_[last].value + table_[last * width + width - 1 - bundles_[last].size], last);
        std::ranges::sort(ranking, std::greater{});
        ranking.resize(std::min(ranking.size(), columns_per_call));

        std::vector<bap::Column> columns(std::max<std::size_t>(ranking.size(), 1), required);
        for (std::size_t rank = 0; rank < ranking.size(); ++rank) {
            const std::size_t last = ranking[rank].second;
            for (std::size_t index = last + 1, left = width - 1; index-- > 0;) {
                if (index == last || table_[(index + 1) * width + left] > table_[index * width + left]) {
                    columns[rank].entries.push_back(bundles_[index].entry);
                    left -= bundles_[index].size;
                }
            }
        }
        return columns;
    }

    Order order_;
    std::vector<Bundle> bundles_;
    std::vector<double> table_;
};

/// Fills a roll with the largest items that still fit, cuts as many such rolls as it can, and repeats.
bap::Solution largest_first(Order order) {
    std::vector<std::size_t> rows(order.items.size());
    std::iota(rows.begin(), rows.end(), 0);
    std::ranges::stable_sort(rows, std::greater{}, [&](std::size_t row) { return order.items[row].size; });
    bap::Solution solution;
    while (std::ranges::any_of(order.items, &Item::demand)) {
        bap::ColumnUse use{{.cost = 1}, std::numeric_limits<int>::max()};
        int room = order.capacity;
        for (const std::size_t row : rows) {
            const auto [size, demand] = order.items[row];
            if (const int copies = std::min(demand, room / size); copies > 0) {
                use.column.entries.push_back({row, static_cast<double>(copies)});
                use.count = std::min<std::int64_t>(use.count, demand / copies);
                room -= copies * size;
            }
        }
        for (const auto& [row, copies] : use.column.entries)
            order.items[row].demand -= static_cast<int>(copies) * static_cast<int>(use.count);
        solution.columns.push_back(use);
    }
    return solution;
}

} // namespace

Order read_order(example::Reader& reader) {
    reader.expect("number_of_sizes", 1, 1);
    Order order{
        0, std::vector<Item>(static_cast<std::size_t>(reader.number(0, "number of sizes", 0, most_sizes)))};
    reader.expect("capacity", 1, 1);
    order.capacity = reader.number(0, "capacity", 1, most_capacity);
    double cells = 0;
    for (Item& item : order.items) {
        reader.expect("size demand", 1, 2);
        item = {reader.number(0, "size", 1, order.capacity),
                reader.words().size() > 1 ? reader.number(1, "demand", 0, 1'000'000'000) : 1};
        cells += order.capacity * std::log2(1 + std::min(item.demand, order.capacity / item.size));
        if (cells > most_table_cells)
            reader.fail("there are too many sizes for this capacity; use a coarser unit");
    }
    reader.expect_end();
    return order;
}

bap::Model make_model(const Order& order) {
    bap::Model model{.subproblems = {{.pricers = {std::make_shared<Knapsack>(order)}, .least_cost = 1}},
                     .start = largest_first(order),
                     .branching = {bap::ryan_foster()},
                     .integral_costs = true,
                     .hereditary = true};
    for (const Item& item : order.items) {
        model.rows.push_back(bap::at_least(item.demand));
        // Right if nothing is wasted.
        model.dual_guess.push_back(item.demand > 0 ? static_cast<double>(item.size) / order.capacity : 0);
    }
    return model;
}

} // namespace cutting_stock
