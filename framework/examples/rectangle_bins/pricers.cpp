#include "rectangle_bins/pricers.hpp"

#include <algorithm>

namespace rectangle_bins {
namespace {

constexpr double least_gain = 1e-8;
constexpr double work_per_node = 1e-4;
constexpr double work_per_core = 1e-5;
constexpr double work_per_trial = 0.1;

using Counts = std::vector<int>; ///< By row.

bap::Column column_of(const Counts& counts) {
    bap::Column column{.cost = 1};
    for (std::size_t row = 0; row < counts.size(); ++row)
        if (counts[row] > 0)
            column.entries.push_back({row, static_cast<double>(counts[row])});
    return column;
}

/// The rows worth packing, by falling value per area.
std::vector<std::size_t> by_rate(const Order& order, const bap::PricingProblem& problem) {
    std::vector<std::size_t> rows;
    for (std::size_t row = 0; row < order.items.size(); ++row)
        if (problem.duals[row] > 0 && problem.ranges[row].most > 0)
            rows.push_back(row);
    std::ranges::stable_sort(rows, std::greater{}, [&](std::size_t row) {
        return problem.duals[row] / static_cast<double>(order.items[row].size.area());
    });
    return rows;
}

/// The most valuable rectangles whose area fits, and which contain no core: a knapsack, depth first.
class AreaSearch {
public:
    AreaSearch(const Geometry& geometry, const bap::PricingProblem& problem, bap::Budget& budget)
        : order_(geometry.order), problem_(problem), budget_(budget), rows_(by_rate(order_, problem)),
          counts_(order_.items.size()), cores_of_(counts_.size()),
          best_(problem.cost_weight - problem.bonus) {
        for (const auto& core : geometry.cores)
            for (const bap::Entry& entry : core)
                cores_of_[entry.row].push_back(&core);
    }

    bap::Pricing run() {
        double room = static_cast<double>(order_.bin.area());
        double value = 0;
        for (std::size_t row = 0; row < counts_.size(); ++row) {
            counts_[row] = std::max(problem_.ranges[row].least, 0);
            room -= counts_[row] * area(row);
            value += counts_[row] * problem_.duals[row];
            if (room < 0 || (counts_[row] > 0 && completes_core(row)))
                return {.exact = true};
        }
        pricing_.exact = visit(0, room, value);
        if (!pricing_.exact)
            pricing_.least_reduced_cost = problem_.cost_weight - problem_.bonus - value - relaxation(0, room);
        return pricing_;
    }

private:
    [[nodiscard]] double area(std::size_t row) const {
        return static_cast<double>(order_.items[row].size.area());
    }

    bool completes_core(std::size_t row) {
        budget_.spend(work_per_core * static_cast<double>(cores_of_[row].size()));
        return std::ranges::any_of(cores_of_[row], [&](const auto* core) {
            return std::ranges::all_of(
                *core, [&](const bap::Entry& entry) { return counts_[entry.row] >= entry.coefficient; });
        });
    }

    /// What the rows from this rank on could add if rectangles could be cut up.
    [[nodiscard]] double relaxation(std::size_t rank, double room) const {
        double value = 0;
        for (; rank < rows_.size() && room > 0; ++rank) {
            const std::size_t row = rows_[rank];
            const double taken = std::min<double>(problem_.ranges[row].most - counts_[row], room / area(row));
            value += taken * problem_.duals[row];
            room -= taken * area(row);
        }
        return value;
    }

    /// Returns whether the budget has lasted.
    bool visit(std::size_t first, double room, double value) {
        budget_.spend(work_per_node);
        if (value > best_) {
            best_ = value;
            pricing_.unverified = {column_of(counts_)};
        }
        for (std::size_t rank = first; rank < rows_.size(); ++rank) {
            const std::size_t row = rows_[rank];
            if (area(row) > room || counts_[row] >= problem_.ranges[row].most)
                continue;
            if (value + relaxation(rank, room) <= best_)
                break;
            ++counts_[row];
            if (!completes_core(row) &&
                (budget_.exhausted() || !visit(rank, room - area(row), value + problem_.duals[row]))) {
                --counts_[row];
                return false;
            }
            --counts_[row];
        }
        return true;
    }

    const Order& order_;
    const bap::PricingProblem& problem_;
    bap::Budget& budget_;
    std::vector<std::size_t> rows_;
    Counts counts_;
    std::vector<std::vector<const std::vector<bap::Entry>*>> cores_of_; ///< By row.
    double best_;
    bap::Pricing pricing_;
};

class AreaPricer final : public bap::Pricer {
public:
    explicit AreaPricer(std::shared_ptr<Geometry> geometry) : geometry_(std::move(geometry)) {}

    bap::Pricing price(const bap::PricingProblem& problem, bap::Budget& budget) override {
        return AreaSearch(*geometry_, problem, budget).run();
    }

private:
    std::shared_ptr<Geometry> geometry_;
};

/// Adds rectangles by value per area for as long as a short search places them, once from each first one.
class GreedyPricer final : public bap::Pricer {
public:
    explicit GreedyPricer(std::shared_ptr<Geometry> geometry) : geometry_(std::move(geometry)) {}

    bap::Pricing price(const bap::PricingProblem& problem, bap::Budget& budget) override {
        const std::vector<std::size_t> rows = by_rate(geometry_->order, problem);
        for (std::size_t tries = 0; tries < rows.size() && !budget.exhausted(); ++tries) {
            Counts counts(problem.duals.size());
            const auto add = [&](std::size_t row) {
                bap::Budget trial = budget.part(work_per_trial);
                const bool fits = ++counts[row] <= problem.ranges[row].most &&
                                  geometry_->decide(column_of(counts), trial) == bap::Verdict::feasible;
                counts[row] -= fits ? 0 : 1;
                return fits;
            };
            add(rows[next_first_++ % rows.size()]);
            for (const std::size_t row : rows)
                while (add(row)) {
                }
            if (problem.reduced_cost(column_of(counts)) < -least_gain)
                return {.columns = {column_of(counts)}};
        }
        return {};
    }

private:
    std::shared_ptr<Geometry> geometry_;
    std::size_t next_first_ = 0;
};

} // namespace

std::shared_ptr<bap::Pricer> area_pricer(std::shared_ptr<Geometry> geometry) {
    return std::make_shared<AreaPricer>(std::move(geometry));
}

std::shared_ptr<bap::Pricer> greedy_pricer(std::shared_ptr<Geometry> geometry) {
    return std::make_shared<GreedyPricer>(std::move(geometry));
}

} // namespace rectangle_bins
