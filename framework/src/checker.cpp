#include "checker.hpp"

#include "bap/solve.hpp"
#include "lp/simplex.hpp"
#include "search_tolerances.hpp"
#include "solutions.hpp"
#include "sums.hpp"
#include "validation.hpp"

#include <algorithm>
#include <cmath>
#include <random>
#include <sstream>

namespace bap {
namespace {

constexpr std::size_t most_claims = 200;
constexpr double work_per_probe = 2;

bool is_clearly_below(double a, double b) {
    constexpr double noise = 1e-7;
    return a < b - noise * (1 + std::abs(a));
}

std::ostream& operator<<(std::ostream& out, const Column& column) {
    out << "the column of cost " << column.cost << " with {";
    for (const Entry& entry : column.entries)
        out << (&entry == column.entries.data() ? "" : ", ") << "row " << entry.row << ": "
            << entry.coefficient;
    return out << '}';
}

template <class... Parts>
[[noreturn]] void blame(const Parts&... parts) {
    std::ostringstream message;
    message.precision(10);
    (message << ... << parts);
    throw PluginError(message.str());
}

void check_ranges(const std::string& pricer, const PricingProblem& problem, const Column& column) {
    for (std::size_t row = 0; row < problem.ranges.size(); ++row) {
        const Range& range = problem.ranges[row];
        if (!range.contains(column.coefficient(row)))
            blame(pricer, " disobeys a decision: row ", row, " must have ",
                  column.coefficient(row) < range.least ? "at least " : "at most ",
                  column.coefficient(row) < range.least ? range.least : range.most, ", but it returned ",
                  column);
    }
}

bool is_outside(double value, const Interval& interval, double margin) {
    return value < interval.lower - margin || value > interval.upper + margin;
}

bool excludes(const Restriction& restriction, const Amounts& support, std::size_t variables) {
    const auto value_of = [&](ColumnId id) { return support.contains(id) ? support.at(id) : 0; };
    for (ColumnId variable = 0; variable < variables; ++variable)
        if (is_outside(value_of(variable), restriction.values(variable), tolerance::simplex))
            return true;
    for (std::size_t index = 0; index < restriction.added_rows().size(); ++index) {
        double sum = 0;
        for (const auto& [id, value] : support)
            sum += value * restriction.coefficient(index, id);
        if (is_outside(sum, restriction.rows()[restriction.model_rows() + index], tolerance::simplex))
            return true;
    }
    return std::ranges::any_of(support, [&](const auto& used) { return !restriction.allows(used.first); });
}

} // namespace

Checker::Checker(const Model& model, const ColumnPool& pool, const Options& options)
    : model_(model), pool_(pool), enabled_(options.check_plugins),
      known_(enabled_ ? options.known_solution : std::nullopt) {
    if (!known_)
        return;
    if (known_->variables.size() != model.variables.size())
        throw std::invalid_argument("the known solution needs one value per plain variable");
    for (const Column& column : columns_of(*known_))
        validate(witnesses_.emplace_back(normalised(column)), model);
}

void Checker::probe(Pricer& pricer, const PricingProblem& problem, Budget& budget) {
    if (!enabled_ || !probed_.emplace(&pricer, problem.subproblem).second)
        return;
    std::mt19937_64 random(problem.subproblem);
    for (const double scale : {1e6, -1e6, 1e3, -1e3, 1.0}) {
        std::vector<double> duals;
        for (const Interval& row : model_.rows) {
            const double dual = scale * std::uniform_real_distribution<>(0, 1)(random);
            duals.push_back(std::isfinite(dual > 0 ? row.lower : row.upper) ? dual : 0);
        }
        Budget share = budget.advance(work_per_probe);
        const PricingProblem made_up{problem.subproblem, duals, problem.ranges, {}, {}, sign_of(model_)};
        for (Column& column : pricer.price(made_up, share).columns) {
            column.subproblem = problem.subproblem;
            validate(witnesses_.emplace_back(normalised(std::move(column))), model_);
        }
    }
}

void Checker::check_bound(double bound) const {
    if (!known_)
        return;
    double cost = 0;
    for (const auto& [column, count] : known_->columns)
        cost += column.cost * static_cast<double>(count);
    for (const auto& [column, value] : known_->continuous_columns)
        cost += column.cost * value;
    for (std::size_t variable = 0; variable < model_.variables.size(); ++variable)
        cost += model_.variables[variable].cost * known_->variables[variable];
    if (is_clearly_below(oriented(model_, cost), bound))
        blame("the bound ", oriented(model_, bound), " exceeds the known solution's cost of ", cost,
              ": a branching rule has lost that solution, or the model makes a false promise");
}

void Checker::Claim::check(const Column& existing) const {
    if (existing.subproblem == problem.subproblem &&
        is_clearly_below(problem.reduced_cost(existing), bound) && problem.allows(existing))
        blame(pricer, " gave a false bound: it claimed no reduced cost below ", bound, ", but ", existing,
              " has ", problem.reduced_cost(existing), " (cost_weight ", problem.cost_weight, ", bonus ",
              problem.bonus, ")");
}

void Checker::remember(std::string pricer, const PricingProblem& problem, double bound) {
    Claim& claim = claims_.emplace_back(Claim{std::move(pricer),
                                              problem,
                                              bound,
                                              {problem.duals.begin(), problem.duals.end()},
                                              {problem.ranges.begin(), problem.ranges.end()},
                                              {problem.pairs.begin(), problem.pairs.end()}});
    for (const auto& [cut, dual] : problem.cuts)
        claim.priced_cuts.push_back({&claim.cuts.emplace_back(*cut), dual});
    claim.problem.duals = claim.duals;
    claim.problem.ranges = claim.ranges;
    claim.problem.pairs = claim.pairs;
    claim.problem.cuts = claim.priced_cuts;
    if (claims_.size() > most_claims)
        claims_.pop_front();
}

void Checker::check_pricing(const Pricer& pricer, const PricingProblem& problem, const Pricing& pricing,
                            double bound) {
    if (!enabled_)
        return;
    const std::string name =
        "pricer " + name_of_plugin(pricer) + " of subproblem " + std::to_string(problem.subproblem);
    double best = unlimited;
    for (const auto* columns : {&pricing.columns, &pricing.unverified}) {
        for (const Column& column : *columns) {
            check_ranges(name, problem, column);
            best = problem.allows(column) ? std::min(best, problem.reduced_cost(column)) : best;
        }
    }
    if (const double stated = pricing.least_reduced_cost.value_or(best);
        pricing.exact && best < unlimited && std::min(best, stated) < 0 &&
        (is_clearly_below(stated, best) || is_clearly_below(best, stated)))
        blame(name, " computes a wrong reduced cost: it states ", stated, ", but its best column has ", best);

    if (bound > -unlimited) {
        remember(name, problem, bound);
        for (ColumnId id = pool_.variables(); id < pool_.size(); ++id)
            if (pool_.status(id) == ColumnStatus::verified)
                claims_.back().check(pool_.column(id));
        for (const Column& column : witnesses_)
            claims_.back().check(column);
    }
    check_existing(name, pricing.columns);
}

void Checker::check_existing(const std::string& source, std::span<const Column> columns) const {
    for (const Column& column : enabled_ ? columns : columns.first(0)) {
        for (const Claim& claim : claims_)
            claim.check(column);
        if (std::ranges::any_of(refutations_, [&](const auto& refutes) { return refutes(column); })) {
            const Verifier& verifier = *model_.verifier;
            blame(source, " contradicts an earlier refutation by verifier ", name_of_plugin(verifier),
                  ": it says that ", column, " exists");
        }
    }
}

void Checker::check_verification(const Column& column, const Verification& verification, Budget& budget) {
    if (!enabled_)
        return;
    Verifier& verifier = *model_.verifier;
    const std::string name = "verifier " + name_of_plugin(verifier);
    if (verification.verdict != Verdict::unknown) {
        const Verification again = verifier.verify(column, budget);
        if (again.verdict != Verdict::unknown && again.verdict != verification.verdict)
            blame(name, " contradicts itself: it has both verified and refuted ", column);
    }
    if (verification.verdict == Verdict::infeasible) {
        refutations_.emplace_back([column, others = verification.also_refutes](const Column& other) {
            return other == column || (others && others(other));
        });
        for (ColumnId id = pool_.variables(); id < pool_.size(); ++id)
            if (pool_.status(id) == ColumnStatus::verified && refutations_.back()(pool_.column(id)))
                blame(name, " contradicts what is known: it refutes ", pool_.column(id), ", which exists");
    }
    if (verification.verdict == Verdict::feasible)
        check_existing(name, {&column, 1});
    check_existing(name, verification.discovered);
}

void Checker::check_branching(const BranchingRule& rule, const Branching& branching, const Restriction& node,
                              const Amounts& support) const {
    for (std::size_t index = 0; enabled_ && index < branching.size(); ++index) {
        Restriction child = node;
        for (const Decision& decision : branching[index])
            child.impose(std::make_shared<const Decision>(decision));
        if (!excludes(child, support, pool_.variables()))
            blame("branching rule ", name_of_plugin(rule), " makes no progress: child ", index,
                  " still allows the node's relaxation");
    }
}

void Checker::check_cut(const std::string& separator, const Cut& cut,
                        const std::optional<Solution>& best) const {
    for (const std::optional<Solution>& solution : {best, known_}) {
        if (!solution)
            continue;
        const double sum = sum_of(cut, *solution);
        if (is_outside(sum, cut.sum, tolerance::cut_violation))
            blame("separator ", separator, " made a cut that a solution violates, with a sum of ", sum);
    }
}

} // namespace bap
