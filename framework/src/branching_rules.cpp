#include "bap/branching.hpp"
#include "bap/tolerances.hpp"
#include "fractions.hpp"
#include "restriction.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <stdexcept>

namespace bap {
namespace {

constexpr std::size_t most_candidates = 32;
constexpr double rank_per_use = 0.1; ///< Against the distance of a sum's fraction from a half.
constexpr double least_gain = 1e-7;  ///< So that a child that gains nothing does not hide its sibling's gain.

double uses_of(const ColumnClass& columns, const Relaxation& relaxation) {
    double sum = 0;
    for (const auto& [column, value] : relaxation.columns)
        sum += columns.contains(column) ? value : 0;
    return sum;
}

bool is_integer(const ColumnClass& columns, const Model& model) {
    if (!columns.subproblem)
        return !has_continuous_columns(model);
    return *columns.subproblem >= model.subproblems.size() || model.subproblems[*columns.subproblem].integer;
}

/// Collects candidates, and keeps those whose sums are nearest to a half. Small sums come first: a large one
/// can often be rounded up again and again to no effect.
class Candidates {
public:
    explicit Candidates(const BranchingNode& node) : integrality_(node.integrality) {}

    void add(double sum, std::function<Branching()> make) {
        if (is_fractional(sum, integrality_))
            ranked_.emplace_back(std::abs(fraction_of(sum) - 0.5) + rank_per_use * std::abs(std::trunc(sum)),
                                 std::move(make));
    }

    void add(double sum, ColumnClass columns) {
        add(sum, [sum, columns = std::move(columns)] {
            return Branching{{ClassUses{columns, at_least(std::ceil(sum))}},
                             {ClassUses{columns, at_most(std::floor(sum))}}};
        });
    }

    [[nodiscard]] bool is_empty() const { return ranked_.empty(); }

    std::vector<Branching> best() {
        std::ranges::stable_sort(ranked_, {}, &Ranked::first);
        std::vector<Branching> branchings(std::min(ranked_.size(), most_candidates));
        for (std::size_t rank = 0; rank < branchings.size(); ++rank)
            branchings[rank] = ranked_[rank].second();
        return branchings;
    }

private:
    using Ranked = std::pair<double, std::function<Branching()>>;
    double integrality_;
    std::vector<Ranked> ranked_;
};

class RyanFoster final : public BranchingRule {
public:
    std::vector<Branching> propose(const BranchingNode& node) override {
        const Model& model = node.model;
        if (has_continuous_columns(model))
            return {};
        std::vector<double> covered(model.rows.size());
        std::map<std::pair<std::size_t, std::size_t>, double> together;
        for (const auto& [column, value] : node.relaxation.columns) {
            for (auto first = column.entries.begin(); first != column.entries.end(); ++first) {
                if (first->coefficient < 1)
                    continue;
                covered[first->row] += value;
                for (auto second = first + 1; second != column.entries.end(); ++second)
                    if (second->coefficient >= 1)
                        together[{first->row, second->row}] += value;
            }
        }

        // Some optimal solution covers such a row by exactly one column, which has the other row or has not.
        const std::vector<bool> has_variables = rows_with_variables(model);
        const auto is_covered_once = [&](std::size_t row) {
            return model.rows[row].lower == 1 && (model.rows[row].upper == 1 || model.hereditary) &&
                   !has_variables[row];
        };
        Candidates candidates(node);
        for (const auto& [rows, sum] : together) {
            const std::size_t a = rows.first;
            const std::size_t b = rows.second;
            if (!is_covered_once(a) || !is_covered_once(b))
                candidates.add(sum, {{}, {{a, {.least = 1}}, {b, {.least = 1}}}});
            else if (covered[a] + covered[b] - 2 * sum > node.integrality)
                candidates.add(sum, [a, b] { return Branching{{Pair{a, b, true}}, {Pair{a, b, false}}}; });
        }
        return candidates.best();
    }
};

class ComponentBounds final : public BranchingRule {
public:
    std::vector<Branching> propose(const BranchingNode& node) override {
        std::vector<Columns> by_subproblem(node.model.subproblems.size());
        for (const ColumnValue& used : node.relaxation.columns)
            if (is_fractional(used.value, node.integrality) &&
                node.model.subproblems[used.column.subproblem].integer)
                by_subproblem[used.column.subproblem].push_back(&used);
        Candidates candidates(node);
        std::vector<std::size_t> order(by_subproblem.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, std::greater{},
                                 [&](std::size_t index) { return node.model.subproblems[index].priority; });
        for (const std::size_t subproblem : order)
            if (candidates.is_empty())
                separate({subproblem, {}}, by_subproblem[subproblem], node.relaxation, candidates);
        return candidates.best();
    }

private:
    using Columns = std::vector<const ColumnValue*>;

    /// Each way to divide the columns by one coefficient. The lower part has less than `least`.
    static std::vector<ColumnClass::Component> divisions(const Columns& columns) {
        constexpr double largest = 1e9;
        std::map<std::size_t, std::vector<int>> levels;
        for (const ColumnValue* used : columns)
            for (const Entry& entry : used->column.entries)
                levels[entry.row].push_back(
                    static_cast<int>(std::floor(std::clamp(entry.coefficient, -largest, largest))));
        std::vector<ColumnClass::Component> divisions;
        for (auto& [row, values] : levels) {
            if (values.size() < columns.size())
                values.push_back(0);
            std::ranges::sort(values);
            for (std::size_t index = 1; index < values.size(); ++index)
                if (values[index] > values[index - 1])
                    divisions.push_back({row, {.least = std::midpoint(values[index], values[index - 1])}});
        }
        return divisions;
    }

    static ColumnClass narrowed(ColumnClass columns, const ColumnClass::Component& component) {
        columns.components.push_back(component);
        return columns;
    }

    /// `fractional` are the class's columns of fractional value. Dividing them again and again ends with a
    /// single one, whose class then has a fractional sum.
    static void separate(const ColumnClass& columns, const Columns& fractional, const Relaxation& relaxation,
                         Candidates& candidates) {
        const auto offer = [&](const ColumnClass& each) { candidates.add(uses_of(each, relaxation), each); };
        if (fractional.empty())
            return;
        offer(columns);
        const std::vector<ColumnClass::Component> options = divisions(fractional);
        for (const auto& [row, upper] : options)
            for (const Range& range : {upper, Range{.most = upper.least - 1}})
                offer(narrowed(columns, {row, range}));
        if (!candidates.is_empty() || options.empty())
            return;

        const std::size_t row = options.front().row;
        const Range upper = options.front().range;
        for (const Range& range : {upper, Range{.most = upper.least - 1}}) {
            Columns part = fractional;
            std::erase_if(part, [&](const ColumnValue* used) {
                return !range.contains(used->column.coefficient(row));
            });
            if (candidates.is_empty())
                separate(narrowed(columns, {row, range}), part, relaxation, candidates);
        }
    }
};

class ClassSums final : public BranchingRule {
public:
    explicit ClassSums(std::vector<ColumnClass> classes) : classes_(std::move(classes)) {}

    std::vector<Branching> propose(const BranchingNode& node) override {
        Candidates candidates(node);
        for (const ColumnClass& columns : classes_)
            if (is_integer(columns, node.model))
                candidates.add(uses_of(columns, node.relaxation), columns);
        return candidates.best();
    }

private:
    std::vector<ColumnClass> classes_;
};

class PlainVariables final : public BranchingRule {
public:
    std::vector<Branching> propose(const BranchingNode& node) override {
        Candidates candidates(node);
        for (std::size_t variable = 0; variable < node.model.variables.size(); ++variable) {
            const double value = node.relaxation.variables[variable];
            if (node.model.variables[variable].integer)
                candidates.add(value, [variable, value] {
                    return Branching{{VariableBounds{variable, at_least(std::ceil(value))}},
                                     {VariableBounds{variable, at_most(std::floor(value))}}};
                });
        }
        return candidates.best();
    }
};

/// Sorts the first few candidates by the product of their children's gains, the largest first.
void rank_by_gains(std::vector<Branching>& candidates, std::size_t few, const BranchingNode& node,
                   const std::function<double(const Child&)>& estimate) {
    const double scale = sign_of(node.model) * std::max(std::abs(node.relaxation.objective), 1.0);
    std::vector<std::pair<double, Branching>> scored;
    for (std::size_t index = 0; candidates.size() > 1 && index < std::min(candidates.size(), few); ++index) {
        double score = 1;
        for (const Child& child : candidates[index])
            score *= std::clamp((estimate(child) - node.relaxation.objective) / scale, least_gain, 1.0);
        scored.emplace_back(score, std::move(candidates[index]));
    }
    std::ranges::stable_sort(scored, std::greater{}, [](const auto& each) { return each.first; });
    for (std::size_t index = 0; index < scored.size(); ++index)
        candidates[index] = std::move(scored[index].second);
}

class StrongBranching final : public BranchingRule {
public:
    StrongBranching(std::shared_ptr<BranchingRule> rule, std::size_t candidates, std::size_t priced)
        : rule_(std::move(rule)), candidates_(candidates), priced_(priced) {}

    std::vector<Branching> propose(const BranchingNode& node) override {
        std::vector<Branching> candidates = rule_->propose(node);
        rank_by_gains(candidates, candidates_, node, node.estimate);
        if (priced_ > 1 && node.priced_estimate)
            rank_by_gains(candidates, priced_, node, node.priced_estimate);
        return candidates;
    }

private:
    std::shared_ptr<BranchingRule> rule_;
    std::size_t candidates_;
    std::size_t priced_;
};

} // namespace

std::shared_ptr<BranchingRule> ryan_foster() {
    return std::make_shared<RyanFoster>();
}

std::shared_ptr<BranchingRule> component_bounds() {
    return std::make_shared<ComponentBounds>();
}

std::shared_ptr<BranchingRule> class_sums(std::vector<ColumnClass> classes) {
    return std::make_shared<ClassSums>(std::move(classes));
}

std::shared_ptr<BranchingRule> plain_variables() {
    return std::make_shared<PlainVariables>();
}

std::shared_ptr<BranchingRule> strong_branching(std::shared_ptr<BranchingRule> rule, std::size_t candidates) {
    return strong_branching(std::move(rule), candidates, 0);
}

std::shared_ptr<BranchingRule> strong_branching(std::shared_ptr<BranchingRule> rule, std::size_t candidates,
                                                std::size_t priced) {
    if (!rule)
        throw std::invalid_argument("strong branching needs a rule");
    return std::make_shared<StrongBranching>(std::move(rule), candidates, priced);
}

} // namespace bap
