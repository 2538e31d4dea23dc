#include "bap/branching.hpp"
#include "fractions.hpp"
#include "restriction.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <stdexcept>

namespace bap {
namespace {

constexpr struct {
    std::size_t most_estimated = 12; ///< At the root. Deeper nodes estimate fewer.
    std::size_t least_estimated = 3;
    double history_share = 0.5; ///< Of those, the share that is chosen by pseudo-costs.
    double least_gain = 1e-7; ///< Of the objective, so that a child with no gain does not hide its sibling's.
    double most_gain = 0.05;
} tuning;

/// Chooses among fractional variables in two phases. The first takes some by their pseudo-costs, and others
/// that are nearest to a half. The second estimates their children, which also gives the pseudo-costs.
class ByPseudoCosts : public BranchingRule {
public:
    std::vector<Branching> propose(const BranchingNode& node) final {
        if (node.depth == 0)
            gains_.clear();
        std::vector<Candidate> candidates;
        for (const auto& [variable, value] : values_of(node))
            if (is_fractional(value, node.integrality))
                candidates.push_back({variable, value});
        shortlist(candidates, std::max(tuning.least_estimated, tuning.most_estimated / (1 + node.depth / 3)));
        std::vector<std::pair<double, Branching>> scored;
        for (const Candidate& candidate : candidates) {
            Branching children = children_of(candidate.variable, candidate.value, node);
            const double score = candidates.size() > 1 ? estimate(candidate, children, node) : 0;
            scored.emplace_back(score, std::move(children));
        }
        std::ranges::stable_sort(scored, std::greater{}, [](const auto& each) { return each.first; });
        std::vector<Branching> branchings;
        for (auto& [score, children] : scored)
            branchings.push_back(std::move(children));
        return branchings;
    }

private:
    struct Candidate {
        std::size_t variable;
        double value;

        /// Up, and then down.
        [[nodiscard]] std::array<double, 2> distances() const {
            return {1 - fraction_of(value), fraction_of(value)};
        }
    };

    /// The mean gains for a whole unit, up and then down.
    struct Gains {
        std::array<double, 2> means{};
        int count = 0;
    };

    [[nodiscard]] virtual std::map<std::size_t, double> values_of(const BranchingNode& node) const = 0;

    /// The one that rounds up, and then the one that rounds down.
    [[nodiscard]] virtual Branching children_of(std::size_t variable, double value,
                                                const BranchingNode& node) const = 0;

    void shortlist(std::vector<Candidate>& candidates, std::size_t most) const {
        const auto pseudo_score = [&](const Candidate& each) {
            const auto known = gains_.find(each.variable);
            return known == gains_.end() ? 0
                                         : known->second.means[0] * known->second.means[1] *
                                               each.distances()[0] * each.distances()[1];
        };
        std::ranges::stable_sort(candidates, std::greater{}, pseudo_score);
        auto rest = candidates.begin();
        while (rest != candidates.end() && pseudo_score(*rest) > 0 &&
               static_cast<double>(rest - candidates.begin()) <
                   tuning.history_share * static_cast<double>(most))
            ++rest;
        std::ranges::stable_sort(rest, candidates.end(), {}, [](const Candidate& each) {
            return std::abs(fraction_of(each.value) - 0.5);
        });
        candidates.resize(std::min(candidates.size(), most));
    }

    /// The product of the children's gains.
    double estimate(const Candidate& candidate, const Branching& children, const BranchingNode& node) {
        const double scale = std::max(std::abs(node.relaxation.objective), 1.0);
        Gains& gains = gains_[candidate.variable];
        ++gains.count;
        double score = 1;
        for (std::size_t side = 0; side < gains.means.size(); ++side) {
            const double gain = std::clamp(
                sign_of(node.model) * (node.estimate(children[side]) - node.relaxation.objective) / scale,
                tuning.least_gain, tuning.most_gain);
            gains.means[side] += (gain / candidate.distances()[side] - gains.means[side]) / gains.count;
            score *= gain;
        }
        return score;
    }

    std::map<std::size_t, Gains> gains_;
};

class Assignments final : public ByPseudoCosts {
    [[nodiscard]] std::map<std::size_t, double> values_of(const BranchingNode& node) const override {
        std::map<std::size_t, double> values;
        for (const auto& [column, value] : node.relaxation.columns)
            for (const auto& [row, coefficient] : column.entries) {
                if (!node.model.subproblems[column.subproblem].integer)
                    break;
                if (node.model.rows[row] == exactly(1) && coefficient != 0 && coefficient < 1)
                    throw std::invalid_argument("`assignments` cannot branch: a row that asks for exactly 1 "
                                                "has a coefficient below 1");
                if (coefficient >= 1)
                    values[column.subproblem * node.model.rows.size() + row] += value;
            }
        return values;
    }

    /// A row that takes exactly one column goes to this subproblem if no other has it, which needs no further
    /// row.
    [[nodiscard]] Branching children_of(std::size_t variable, double value,
                                        const BranchingNode& node) const override {
        const Model& model = node.model;
        const std::size_t subproblem = variable / model.rows.size();
        const std::size_t row = variable % model.rows.size();
        const auto covering = [row](std::size_t each) { return ColumnClass{each, {{row, {.least = 1}}}}; };
        const Child down{ClassUses{covering(subproblem), at_most(std::floor(value))}};
        const bool has_excess = std::ranges::any_of(node.relaxation.columns, [&](const ColumnValue& each) {
            return each.column.coefficient(row) > 1;
        });
        if (has_excess || has_continuous_columns(model) || model.rows[row] != exactly(1) ||
            rows_with_variables(model)[row])
            return {{ClassUses{covering(subproblem), at_least(std::ceil(value))}}, down};
        Child up;
        for (std::size_t other = 0; other < model.subproblems.size(); ++other)
            if (other != subproblem)
                up.emplace_back(ClassUses{covering(other), at_most(0)});
        if (model.subproblems[subproblem].uses.upper <= 1)
            up.emplace_back(ClassUses{{subproblem, {{row, {.most = 0}}}}, at_most(0)});
        return {up, down};
    }
};

class OriginalVariables final : public ByPseudoCosts {
public:
    explicit OriginalVariables(OriginalValues values)
        : values_(std::make_shared<const OriginalValues>(std::move(values))) {}

private:
    [[nodiscard]] std::map<std::size_t, double> values_of(const BranchingNode& node) const override {
        std::map<std::size_t, double> values;
        for (const auto& [column, value] : node.relaxation.columns)
            for (const auto& [variable, own] : (*values_)(column))
                values[variable] += value * own;
        return values;
    }

    [[nodiscard]] Branching children_of(std::size_t variable, double value,
                                        const BranchingNode& /*node*/) const override {
        const auto coefficient = [values = values_, variable](const Column& column) {
            double sum = 0;
            for (const OriginalValue& each : (*values)(column))
                sum += each.variable == variable ? each.value : 0;
            return sum;
        };
        return {{Cut{at_least(std::ceil(value)), coefficient, {}, OriginalVariable{variable}}},
                {Cut{at_most(std::floor(value)), coefficient, {}, OriginalVariable{variable}}}};
    }

    std::shared_ptr<const OriginalValues> values_;
};

} // namespace

std::shared_ptr<BranchingRule> assignments() {
    return std::make_shared<Assignments>();
}

std::shared_ptr<BranchingRule> original_variables(OriginalValues values) {
    if (!values)
        throw std::invalid_argument(
            "branching on original variables needs a function that gives their values");
    return std::make_shared<OriginalVariables>(std::move(values));
}

} // namespace bap
