#include "remnant.hpp"

#include "answers.hpp"
#include "bap/branching.hpp"
#include "bap/pricer.hpp"
#include "validation.hpp"

#include <map>

namespace bap {

/// Puts the remnant's question to a pricer of the whole model. The ranges hold the owned rows in place.
class Remnant::RemnantPricer final : public Pricer {
public:
    RemnantPricer(const Remnant& remnant, Pricer& pricer) : remnant_(remnant), pricer_(pricer) {}

    Pricing price(const PricingProblem& problem, Budget& budget) override {
        std::vector<double> duals(remnant_.owners_.size());
        std::vector<Range> ranges(duals.size(), {0, 0});
        for (const std::size_t row : remnant_.owned_[problem.subproblem])
            ranges[row] = {1, 1};
        for (std::size_t own = 0; const std::size_t row : remnant_.whole_rows_) {
            duals[row] = problem.duals[own];
            ranges[row] = problem.ranges[own++];
        }
        const PricingProblem asked{problem.subproblem,  duals,        ranges, {}, {},
                                   problem.cost_weight, problem.bonus};
        Pricing pricing = pricer_.price(asked, budget);
        tidy(pricing, pricer_, problem.subproblem, remnant_.whole_, validate);
        const double bound = bound_of(pricing, asked);
        Pricing answer{.least_reduced_cost = bound};
        for (Column& column : pricing.columns)
            if (std::optional<Column> own = remnant_.projected(std::move(column)))
                answer.columns.push_back(std::move(*own));
        return answer;
    }

private:
    const Remnant& remnant_;
    Pricer& pricer_;
};

Remnant::Remnant(const Model& whole, Owners owners)
    : whole_(whole), owners_(std::move(owners)), own_rows_(owners_.size()),
      owned_(whole.subproblems.size()), model_{.subproblems = whole.subproblems,
                                               .variables = whole.variables,
                                               .branching = {assignments()},
                                               .integral_costs = whole.integral_costs,
                                               .maximise = whole.maximise} {
    for (std::size_t row = 0; row < owners_.size(); ++row) {
        if (const std::optional<std::size_t> owner = owners_[row]) {
            owned_[*owner].push_back(row);
            model_.subproblems[*owner].uses = exactly(1);
            continue;
        }
        own_rows_[row] = whole_rows_.size();
        whole_rows_.push_back(row);
        model_.rows.push_back(whole.rows[row]);
    }
    for (Variable& variable : model_.variables)
        for (Entry& entry : variable.entries)
            entry.row = own_rows_[entry.row];
    for (Subproblem& subproblem : model_.subproblems)
        subproblem.enough_uses = unlimited; // that promise is about the whole model's optimum
    // One for each, so that a pricer which several subproblems share still runs on one thread at a time.
    std::map<const Pricer*, std::shared_ptr<Pricer>> own_pricers;
    for (Subproblem& subproblem : model_.subproblems)
        for (std::shared_ptr<Pricer>& pricer : subproblem.pricers)
            pricer = own_pricers.emplace(pricer.get(), std::make_shared<RemnantPricer>(*this, *pricer))
                         .first->second;
}

/// Nothing if the column does not cover just the rows that its subproblem owns, each once, or if
/// `assignments` could not branch on it.
std::optional<Column> Remnant::projected(Column column) const {
    std::size_t covered = 0;
    std::vector<Entry> entries;
    for (const auto& [row, coefficient] : column.entries) {
        if (!owners_[row] && (coefficient >= 1 || whole_.rows[row] != exactly(1)))
            entries.push_back({own_rows_[row], coefficient});
        else if (owners_[row] == column.subproblem && coefficient == 1)
            ++covered;
        else
            return std::nullopt;
    }
    column.entries = std::move(entries);
    return covered == owned_[column.subproblem].size() ? std::optional(std::move(column)) : std::nullopt;
}

void Remnant::lift(Column& column) const {
    for (Entry& entry : column.entries)
        entry.row = whole_rows_[entry.row];
    for (const std::size_t row : owned_[column.subproblem])
        column.entries.push_back({row});
}

Solution Remnant::lifted(Solution solution) const {
    for (ColumnUse& each : solution.columns)
        lift(each.column);
    return solution;
}

} // namespace bap
