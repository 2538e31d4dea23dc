#include "toy.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <stdexcept>

namespace bap {
namespace {

constexpr std::size_t most_rows = 6;
constexpr int most_useful_columns = 14; ///< No toy asks for more in all its rows and multiplicities.
constexpr double beyond_any_row = 9;

class Dice {
public:
    explicit Dice(std::uint64_t seed) : engine_(seed) {}
    double operator()(int least, int most) { return std::uniform_int_distribution(least, most)(engine_); }
    bool one_in(int chances) { return (*this)(1, chances) == 1; }

    std::vector<Entry> entries(std::size_t rows, int least, int most) {
        std::vector<Entry> entries;
        for (std::size_t row = 0; row < rows; ++row)
            if (const double coefficient = (*this)(least, most); coefficient != 0 && !one_in(4))
                entries.push_back({row, coefficient});
        return entries;
    }

private:
    std::mt19937_64 engine_;
};

void make_general(Toy& toy, Dice& dice) {
    Model& model = toy.skeleton;
    const bool is_limited = dice.one_in(2);
    const int least = is_limited ? -1 : 0;
    const double cent = model.integral_costs ? 0 : 0.01;
    for (double rows = dice(1, 3); rows > 0; --rows) {
        const double end = dice(least, 4);
        model.rows.push_back(std::array{at_least(end), at_least(end), at_most(end + 2), exactly(end),
                                        Interval{end, end + 1}}[static_cast<std::size_t>(dice(0, 4))]);
    }
    for (double variables = dice(-1, 2); variables > 0; --variables)
        model.variables.push_back(
            {dice(-2, 6), dice.entries(model.rows.size(), least, 2), {dice(least, 0), dice(0, 2)}});
    for (double subproblems = dice(1, 2); subproblems > 0; --subproblems) {
        const double cheapest = is_limited ? dice(-3, 1) : 1;
        for (double columns = dice(0, 9); columns > 0; --columns)
            toy.columns.push_back({cheapest + dice(0, 5) + cent * dice(0, 99),
                                   dice.entries(model.rows.size(), least, 3), model.subproblems.size()});
        model.subproblems.push_back(
            {.least_cost = cheapest,
             .uses = {dice(0, 3) == 0 ? 1.0 : 0.0, is_limited ? dice(1, 3) : unlimited}});
    }
}

void make_partitioning(Toy& toy, Dice& dice) {
    toy.skeleton.rows.assign(most_rows, exactly(1));
    toy.skeleton.subproblems = {{.least_cost = 1}};
    for (double columns = dice(10, 45); columns > 0; --columns)
        toy.columns.push_back({dice(3, 5), dice.entries(most_rows, 0, 1)});
}

void make_agents(Toy& toy, Dice& dice) {
    toy.skeleton.rows.assign(most_rows, exactly(1));
    for (std::size_t agent = 0; agent < 3; ++agent) {
        toy.skeleton.subproblems.push_back(
            {.uses = {dice.one_in(4) ? 1.0 : 0.0, dice.one_in(4) ? 2.0 : 1.0}});
        for (double columns = dice(8, 25); columns > 0; --columns)
            toy.columns.push_back({dice(0, 20), dice.entries(most_rows, 0, 1), agent});
    }
}

/// Everything below a few random columns exists. Those below some more are false.
void make_hereditary(Toy& toy, Dice& dice, bool has_false_columns) {
    const int most = dice.one_in(2) ? 1 : 2;
    const std::size_t rows = most == 1 ? most_rows : 4;
    for (std::size_t row = 0; row < rows; ++row)
        toy.skeleton.rows.push_back(at_least(dice(1, 2 * most - 1)));
    toy.skeleton.subproblems = {{.least_cost = 1}};
    toy.skeleton.hereditary = true;
    for (int top = 0; top < (has_false_columns ? 12 : 9); ++top) {
        std::vector<Column> below{{1}};
        for (const Entry& entry : dice.entries(rows, 0, most)) {
            for (Column column : std::vector(below)) {
                for (column.entries.push_back(entry); column.entries.back().coefficient > 0;
                     --column.entries.back().coefficient)
                    below.push_back(column);
            }
        }
        for (const Column& column : below) {
            if (std::ranges::count(toy.columns, column) > 0)
                continue;
            if (top >= 9)
                toy.false_columns.insert(toy.columns.size());
            toy.columns.push_back(column);
        }
    }
}

using Sums = std::array<double, most_rows>;
using Costs = std::map<Sums, double>;

void keep_cheaper(Costs& costs, const Sums& sums, double cost) {
    double& known = costs.emplace(sums, cost).first->second;
    known = std::min(known, cost);
}

Sums plus(Sums sums, const std::vector<Entry>& entries, double times) {
    for (const Entry& entry : entries)
        sums[entry.row] += times * entry.coefficient;
    return sums;
}

bool contains(const Interval& interval, double value) {
    return value >= interval.lower && value <= interval.upper;
}

bool meets(const Model& model, const Sums& sums) {
    return std::equal(model.rows.begin(), model.rows.end(), sums.begin(), contains);
}

/// Where sums only grow, those that are past all that matters can be merged or dropped.
std::optional<Sums> condensed(const Model& model, Sums sums) {
    for (std::size_t row = 0; row < model.rows.size(); ++row) {
        if (sums[row] > model.rows[row].upper)
            return std::nullopt;
        sums[row] =
            std::min(sums[row], model.rows[row].upper < unlimited ? beyond_any_row : model.rows[row].lower);
    }
    return sums;
}

} // namespace

std::shared_ptr<Toy> Toy::random(Kind kind, bool has_false_columns, std::uint64_t seed) {
    Dice dice(seed);
    auto toy = std::make_shared<Toy>();
    toy->skeleton.integral_costs = !dice.one_in(3);
    toy->obeys_pairs = dice.one_in(2);
    if (kind == Kind::hereditary) {
        make_hereditary(*toy, dice, has_false_columns);
        return toy;
    }
    if (kind == Kind::agents)
        make_agents(*toy, dice);
    else
        (kind == Kind::general ? make_general : make_partitioning)(*toy, dice);
    for (const Column& column : std::exchange(toy->columns, {})) {
        if (std::ranges::count(toy->columns, column) > 0)
            continue;
        if (has_false_columns && dice.one_in(3))
            toy->false_columns.insert(toy->columns.size());
        toy->columns.push_back(column);
    }
    return toy;
}

Model Toy::model() {
    Model model = skeleton;
    for (Subproblem& subproblem : model.subproblems)
        subproblem.pricers.push_back(shared_from_this());
    if (!false_columns.empty())
        model.verifier = shared_from_this();
    return model;
}

/// Dynamic programming over the rows' sums.
double Toy::optimum() const {
    Costs costs{{Sums{}, 0}};
    for (const Variable& variable : skeleton.variables)
        for (const auto& [sums, cost] : std::exchange(costs, {}))
            for (double value = variable.values.lower; value <= variable.values.upper; ++value)
                keep_cheaper(costs, plus(sums, variable.entries, value), cost + value * variable.cost);

    for (std::size_t subproblem = 0; subproblem < skeleton.subproblems.size(); ++subproblem) {
        const Interval uses = skeleton.subproblems[subproblem].uses;
        const bool only_grows = uses.upper == unlimited || skeleton.rows.size() == most_rows;
        Costs reached = std::exchange(costs, {});
        for (int used = 0; used <= std::min<double>(uses.upper, most_useful_columns); ++used) {
            for (const auto& [sums, cost] : std::exchange(reached, {})) {
                if (used >= uses.lower)
                    keep_cheaper(costs, sums, cost);
                for (std::size_t index = 0; index < columns.size(); ++index) {
                    if (columns[index].subproblem != subproblem || false_columns.contains(index))
                        continue;
                    const Sums next = plus(sums, columns[index].entries, 1);
                    if (const auto kept = only_grows ? condensed(skeleton, next) : next)
                        keep_cheaper(reached, *kept, cost + columns[index].cost);
                }
            }
        }
    }
    double best = unlimited;
    for (const auto& [sums, cost] : costs)
        best = meets(skeleton, sums) ? std::min(best, cost) : best;
    return best;
}

double Toy::checked_cost(const Solution& solution) const {
    Sums sums{};
    double cost = 0;
    std::vector<double> uses(skeleton.subproblems.size());
    bool is_valid = true;
    for (const auto& [column, count] : solution.columns) {
        is_valid = is_valid && count > 0 && !false_columns.contains(index_of(column));
        sums = plus(sums, column.entries, static_cast<double>(count));
        cost += column.cost * static_cast<double>(count);
        uses[column.subproblem] += static_cast<double>(count);
    }
    for (std::size_t index = 0; index < uses.size(); ++index)
        is_valid = is_valid && contains(skeleton.subproblems[index].uses, uses[index]);
    for (std::size_t index = 0; index < skeleton.variables.size(); ++index) {
        const double value = solution.variables.at(index);
        is_valid =
            is_valid && value == std::floor(value) && contains(skeleton.variables[index].values, value);
        sums = plus(sums, skeleton.variables[index].entries, value);
        cost += value * skeleton.variables[index].cost;
    }
    if (!is_valid || !meets(skeleton, sums))
        throw std::logic_error("this is no solution");
    return cost;
}

std::size_t Toy::index_of(const Column& column) const {
    const auto found = std::ranges::find(columns, column);
    if (found == columns.end())
        throw std::logic_error("the engine has made up a column");
    return static_cast<std::size_t>(found - columns.begin());
}

Pricing Toy::price(const PricingProblem& given, Budget& budget) {
    const bool has_time = budget.left() >= work_to_price;
    budget.spend(std::min(budget.left(), work_to_price));
    if (!has_time && work_to_price > 0)
        return {};
    PricingProblem problem = given;
    if (!obeys_pairs)
        problem.pairs = {};
    const Column* best = nullptr;
    for (std::size_t index = 0; index < columns.size(); ++index) {
        const Column& column = columns[index];
        if (column.subproblem == problem.subproblem && !refuted_.contains(index) && problem.allows(column) &&
            (best == nullptr || problem.reduced_cost(column) < problem.reduced_cost(*best)))
            best = &column;
    }
    Pricing pricing{.exact = true};
    if (best != nullptr)
        (false_columns.empty() ? pricing.columns : pricing.unverified).push_back(*best);
    return pricing;
}

Verification Toy::verify(const Column& column, Budget& budget) {
    const std::size_t index = index_of(column);
    // A verifier that never decides anything would leave nothing to test, so it decides every other column.
    const double work = index % 2 == 0 ? work_to_verify : 0;
    if (budget.left() < work) {
        budget.spend(work < unlimited ? budget.left() : 0);
        return {};
    }
    budget.spend(work);
    if (!false_columns.contains(index))
        return {Verdict::feasible};
    refuted_.insert(index);
    return {Verdict::infeasible};
}

} // namespace bap
