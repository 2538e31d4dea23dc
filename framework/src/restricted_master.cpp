#include "restricted_master.hpp"

#include "fractions.hpp"

#include <algorithm>
#include <numeric>
#include <queue>

namespace bap {
namespace {

constexpr std::size_t columns_per_row = 15;
constexpr std::size_t spare_columns = 100;
constexpr std::size_t most_nodes = 500'000; // bounds the memory

/// How far a count may fall below its LP value. The rest is fixed, so huge demands make no deeper tree.
constexpr double free_depth = 100;

constexpr std::size_t root = 0;

/// A node is its parent with one variable's values narrowed.
struct Node {
    std::size_t parent = root;
    std::size_t variable = 0;
    Interval values;
};

/// The plain variables, the master's support, then the verified columns with the least reduced costs.
/// A column whose reduced cost closes the gap to the incumbent is in no better solution.
std::vector<ColumnId> promising_columns(const SearchState& state, const Master& safe) {
    std::vector<double> costs(state.pool.size(), unlimited);
    for (ColumnId id = 0; id < state.pool.size(); ++id)
        if (safe.admits(id) && safe.restriction().allows(id))
            costs[id] =
                state.pool.is_variable(id) ? -unlimited : safe.restriction().reduced_cost(id, safe.duals());
    for (const auto& [id, value] : safe.support())
        costs[id] = -unlimited;

    std::vector<ColumnId> ids;
    for (ColumnId id = 0; id < costs.size(); ++id)
        if (state.incumbent.may_improve(safe.objective() + std::max(costs[id], 0.0)))
            ids.push_back(id);
    std::ranges::stable_sort(ids, {}, [&](ColumnId id) { return costs[id]; });
    ids.resize(std::min(ids.size(), state.pool.variables() + spare_columns +
                                        columns_per_row * safe.restriction().rows().size()));
    return ids;
}

Restriction with_bulk_fixed(const ColumnPool& pool, const Master& safe) {
    Restriction restriction = safe.restriction();
    for (const auto& [id, value] : safe.support())
        if (const double bulk = std::floor(value - free_depth);
            pool.is_integer(id) && bulk > restriction.values(id).lower)
            restriction.fix(id, bulk);
    return restriction;
}

std::vector<Interval> with_surplus(const Restriction& restriction) {
    std::vector<Interval> rows(restriction.rows().begin(), restriction.rows().end());
    for (Interval& row : std::span(rows).first(restriction.model_rows()))
        if (row.lower > 0)
            row.upper = unlimited;
    return rows;
}

/// Best-bound search that plunges from each node it picks.
class BranchAndBound {
public:
    BranchAndBound(const SearchState& state, const Master& safe, bool allows_surplus)
        : state_(state), allows_surplus_(allows_surplus), ids_(promising_columns(state, safe)),
          rest_(with_bulk_fixed(state.pool, safe)), lp_(simplex_for(state.model, rest_.rows())) {
        if (allows_surplus)
            lp_->set_rows(with_surplus(rest_));
        std::vector<Column> columns;
        for (const ColumnId id : ids_) {
            columns.push_back(rest_.extended(id));
            root_values_.push_back(rest_.values(id));
        }
        lp_->add(columns);
        open_.emplace(safe.objective(), root);
    }

    /// The cheapest whole amounts that were no solution. Empty if there were none.
    [[nodiscard]] const Amounts& cover() const { return cover_; }

    void search(Budget& budget) {
        while (!open_.empty() && may_improve(open_.top().first)) {
            std::optional<std::size_t> node = open_.top().second;
            open_.pop();
            for (; node; node = expand(*node, budget))
                if (budget.exhausted() || nodes_.size() > most_nodes)
                    return;
        }
    }

private:
    [[nodiscard]] bool may_improve(double value) const {
        return state_.incumbent.may_improve(value) && value < cover_cost_;
    }

    /// Solves the node and returns the child to plunge into, if it has children.
    std::optional<std::size_t> expand(std::size_t node, Budget& budget) {
        move_to(node);
        if (solve_or_fall_back(lp_, budget) != LpStatus::optimal)
            return std::nullopt;
        const double bound = rest_.fixed_cost() + lp_->objective();
        if (!may_improve(bound))
            return std::nullopt;
        const std::optional<std::size_t> variable = branching_variable();
        if (!variable) {
            offer_solution(bound);
            return std::nullopt;
        }
        const double value = lp_->value(*variable);
        nodes_.push_back({node, *variable, at_most(std::floor(value))});
        open_.emplace(bound, nodes_.size() - 1);
        nodes_.push_back({node, *variable, at_least(std::ceil(value))});
        return nodes_.size() - 1;
    }

    void move_to(std::size_t node) {
        std::vector<Interval> values = root_values_;
        for (; node != root; node = nodes_[node].parent) {
            auto& [lower, upper] = values[nodes_[node].variable];
            lower = std::max(lower, nodes_[node].values.lower);
            upper = std::min(upper, nodes_[node].values.upper);
        }
        for (std::size_t variable = 0; variable < values.size(); ++variable)
            lp_->set_values(variable, values[variable]);
    }

    /// The highest priority first; then the one closest to its ceiling, with noise to vary the trees.
    std::optional<std::size_t> branching_variable() {
        std::optional<std::size_t> best;
        double best_score = -unlimited;
        for (std::size_t variable = 0; variable < ids_.size(); ++variable) {
            if (!is_fractional(lp_->value(variable)) || !state_.pool.is_integer(ids_[variable]))
                continue;
            const double score =
                state_.pool.priority(ids_[variable]) +
                fraction_of(lp_->value(variable)) * std::uniform_real_distribution<>(0.5, 1)(state_.random);
            if (score > best_score) {
                best_score = score;
                best = variable;
            }
        }
        return best;
    }

    void offer_solution(double cost) {
        Amounts amounts = rest_.fixed();
        for (std::size_t variable = 0; variable < ids_.size(); ++variable)
            if (lp_->value(variable) != 0)
                amounts[ids_[variable]] += lp_->value(variable);
        if (state_.incumbent.offer(amounts) == Incumbent::Offer::misses_rows && allows_surplus_) {
            cover_ = std::move(amounts);
            cover_cost_ = cost;
        }
    }

    using OpenNode = std::pair<double, std::size_t>;

    const SearchState& state_;
    bool allows_surplus_;
    std::vector<ColumnId> ids_; ///< By LP variable.
    Restriction rest_;
    std::vector<Interval> root_values_;
    std::unique_ptr<Simplex> lp_;
    Amounts cover_;
    double cover_cost_ = unlimited;
    std::vector<Node> nodes_{Node{}};
    std::priority_queue<OpenNode, std::vector<OpenNode>, std::greater<>> open_;
};

} // namespace

void search_restricted_master(const SearchState& state, const Master& safe, Budget& budget) {
    BranchAndBound(state, safe, false).search(budget);
}

Amounts search_cover(const SearchState& state, const Master& safe, Budget& budget) {
    const Restriction& root = safe.restriction();
    if (std::ranges::equal(with_surplus(root), root.rows()))
        return {};
    BranchAndBound search(state, safe, true);
    search.search(budget);
    Amounts cover = search.cover();
    std::vector<double> sums(root.model_rows());
    for (const auto& [id, amount] : cover)
        for (const Entry& entry : state.pool.column(id).entries)
            sums[entry.row] += entry.coefficient * amount;
    std::erase_if(cover, [&](const auto& used) {
        return std::ranges::any_of(state.pool.column(used.first).entries, [&](const Entry& entry) {
            return sums[entry.row] > root.rows()[entry.row].upper + tolerance::integrality;
        });
    });
    return cover;
}

} // namespace bap
