#include "rcpp/planner/pattern_lp.hpp"

#include "lp/linear_program.hpp"

#include <algorithm>

namespace rcpp {
namespace {

/// Of a slot that no pattern supplies, in multiples of the dearest container. It keeps the LP feasible.
constexpr double emergency_cost = 100;
constexpr double least_amount = 1e-7;
constexpr double work_per_valued_size = 2.5e-6;

} // namespace

PatternLp::PatternLp(const Catalogue& catalogue, const DominanceStore& store)
    : catalogue_(catalogue), store_(store) {
    const bap::Model skeleton = formulation_.skeleton();
    const double dearest = std::ranges::max(catalogue.containers(), {}, &Catalogue::ContainerType::cost).cost;
    std::vector<bap::Column> variables{{emergency_cost * dearest, {{formulation_.slot_row(Size{0}), 1}}}};
    for (const bap::Variable& downgrade : skeleton.variables)
        variables.push_back({downgrade.cost, downgrade.entries});
    first_column_ = variables.size();
    lp_ = std::make_unique<bap::LinearProgram>(skeleton.rows);
    lp_->add(variables);
    for (RegionId hole = catalogue.first_hole(); hole < catalogue.regions(); ++hole)
        add({hole, Pattern::empty(catalogue.sizes())}, true);
}

PatternLp::~PatternLp() = default;

bool PatternLp::add(const RegionPattern& key, bool is_packed) {
    if (std::ranges::count(columns_, key, &Column::key) > 0)
        return false;
    lp_->add(std::array{formulation_.column(key.region, key.pattern)});
    columns_.push_back({key, is_packed});
    return true;
}

void PatternLp::remove_above(const RegionPattern& core) {
    const auto is_above = [&](const Column& column) {
        return !column.is_packed && catalogue_.encloses(core.region, column.key.region) &&
               core.pattern.is_below(column.key.pattern);
    };
    std::vector<int> variables;
    for (std::size_t index = 0; index < columns_.size(); ++index)
        if (is_above(columns_[index]))
            variables.push_back(static_cast<int>(first_column_ + index));
    lp_->remove(variables);
    std::erase_if(columns_, is_above);
}

std::optional<PatternLp::Solution> PatternLp::solve(Budget& budget) {
    Solution solution;
    do {
        if (lp_->solve(budget) != bap::LpStatus::optimal || budget.deadline().passed())
            return std::nullopt;
        solution = {lp_->objective(), formulation_.prices(lp_->duals()), {}};
    } while (add_best_packed(solution.prices, budget));
    for (std::size_t index = 0; index < columns_.size(); ++index)
        if (const double amount = lp_->value(first_column_ + index);
            !columns_[index].is_packed && amount > least_amount)
            solution.unpacked.push_back({columns_[index].key, amount});
    std::ranges::stable_sort(solution.unpacked, std::greater{}, &Use::amount);
    return solution;
}

/// Returns whether any region had a packing that improves the LP.
bool PatternLp::add_best_packed(const Prices& prices, Budget& budget) {
    const std::size_t before = columns_.size();
    for (RegionId region{0}; region < catalogue_.regions(); ++region) {
        const std::span packings = store_.packings(region);
        budget.spend(work_per_valued_size * static_cast<double>(packings.size() * (catalogue_.sizes() + 10)));
        const auto value = [&](const SharedPacking& packing) { return packing->pattern.total(prices.slots); };
        const SharedPacking& best = *std::ranges::max_element(packings, {}, value);
        if (value(best) > formulation_.break_even(region, prices) + least_gain)
            add({region, best->pattern}, true);
    }
    return columns_.size() > before;
}

} // namespace rcpp
