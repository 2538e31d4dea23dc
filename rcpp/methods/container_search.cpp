#include "rcpp/pattern_master/certify.hpp"
#include "rcpp/certificate/leaves.hpp"
#include "rcpp/pattern_master/pattern_verifier.hpp"
#include "rcpp/model/contents.hpp"
#include "rcpp/methods/incumbent.hpp"
#include "rcpp/container_master/container_heuristic.hpp"

#include <algorithm>
#include <numeric>

// The method `dw`, which also serves rules that couple regions. Each plug-in puts a whole container together
// from what the pattern-based ones find.

namespace rcpp {
namespace {

constexpr double pricing_share = 0.3; ///< Of the budget, which has to last for many calls.

/// It ignores payloads, which have a bound of their own.
class ContainerPricer final : public bap::Pricer {
public:
    ContainerPricer(Job& job, ContainerFormulation& formulation) : job_(job), formulation_(formulation) {}

    bap::Pricing price(const bap::PricingProblem& problem, Budget& budget) override {
        const Catalogue& catalogue = job_.run.catalogue();
        Budget share = budget.part(pricing_share * budget.left());
        const auto nesting =
            BestPatterns::best(catalogue, job_.run.oracle().store(), formulation_.ring_prices(problem.duals),
                          BestPatterns::Patterns::unrefuted, share);
        if (!nesting)
            return {};
        const Certificate::Leaf leaf = nesting->leaf(catalogue, job_.instance.types.size());
        if (const double bound = PlacedLeaf{&leaf, {}}.claimable_cost(catalogue, costs_); bound > bound_) {
            bound_ = bound;
            best_leaf_ = leaf;
        }
        const RegionId container = problem.subproblem;
        const std::size_t design = formulation_.add(PatternTree(catalogue, container, *nesting));
        return {.unverified = {formulation_.column(
                    design, ContainerFormulation::capped(formulation_.counts_of(design), problem))},
                .least_reduced_cost = formulation_.break_even(container, problem) - problem.bonus -
                                      nesting->levels[0].values[container]};
    }

    /// That of the prices with the best bound so far.
    [[nodiscard]] const std::optional<Certificate::Leaf>& best_leaf() const { return best_leaf_; }

private:
    Job& job_;
    ContainerFormulation& formulation_;
    Costs costs_{job_.instance.containers};
    double bound_ = 0;
    std::optional<Certificate::Leaf> best_leaf_;
};

/// A container exists if all its parts do. One that is too heavy stays unknown, since the pricer would
/// propose it again.
class ContainerVerifier final : public bap::Verifier {
public:
    ContainerVerifier(Oracle& oracle, const ContainerFormulation& formulation)
        : catalogue_(oracle.catalogue()), formulation_(formulation),
          patterns_(oracle, Formulation(catalogue_)) {}

    bap::Verification verify(const bap::Column& column, Budget& budget) override {
        const std::vector<bap::ColumnUse> parts = formulation_.parts_of(column);
        const Counts counts = formulation_.counts_of(column);
        const double weight =
            std::inner_product(counts.begin(), counts.end(), catalogue_.weights().begin(), 0.0);
        bap::Verification whole{weight <= catalogue_.containers()[column.subproblem].packing_payload()
                                    ? bap::Verdict::feasible
                                    : bap::Verdict::unknown};
        for (std::size_t left = parts.size(); left > 0; --left) { // the small holes first, which are easy
            Budget share = budget.part(budget.left() / static_cast<double>(left));
            bap::Verification part = patterns_.verify(parts[left - 1].column, share);
            if (part.verdict == bap::Verdict::infeasible) {
                return {part.verdict,
                        [this, refutes = std::move(part.also_refutes)](const bap::Column& other) {
                            return std::ranges::any_of(formulation_.parts_of(other), refutes,
                                                       &bap::ColumnUse::column);
                        }};
            }
            if (part.verdict == bap::Verdict::unknown)
                whole.verdict = part.verdict;
        }
        return whole;
    }

private:
    const Catalogue& catalogue_;
    const ContainerFormulation& formulation_;
    PatternVerifier patterns_;
};

/// The same point in the pattern-based master, with slots priced by the known packings.
bap::Relaxation by_patterns(const bap::Relaxation& whole, const ContainerFormulation& formulation,
                            Oracle& oracle) {
    Budget free(bap::unlimited);
    const auto nesting = BestPatterns::best(oracle.catalogue(), oracle.store(),
                                       formulation.ring_prices(whole.duals), BestPatterns::Patterns::packed, free);
    bap::Relaxation relaxation{.objective = whole.objective,
                               .duals =
                                   Formulation(oracle.catalogue()).duals(nesting.value().levels[0].prices)};
    for (const auto& [column, value] : whole.columns)
        for (const auto& [part, uses] : formulation.parts_of(column))
            relaxation.columns.push_back({part, value * static_cast<double>(uses)});
    return relaxation;
}

/// Makes templates of the job's layouts, and returns its plan.
std::optional<bap::Solution> take_over(const Job& job, ContainerFormulation& formulation) {
    for (const Layout& layout : job.overloaded_layouts())
        formulation.add(cut_to_depth(layout, job.instance.rules));
    bap::Solution start;
    for (const Layout& layout : job.plan().layouts)
        start.columns.push_back(
            {formulation.column(formulation.add(layout), formulation.counts_of(layout)), layout.count});
    return job.cost() < bap::unlimited ? std::optional(start) : std::nullopt;
}

} // namespace

/// The pricers cannot obey most branchings, so the tree raises no bound. The paper's method has none.
void price_whole_containers(Job& job) {
    Oracle& oracle = job.run.oracle();
    const Catalogue& catalogue = job.run.catalogue();
    ContainerFormulation formulation(oracle, job.instance.types.size());
    const auto pricer = std::make_shared<ContainerPricer>(job, formulation);
    bap::Model model = formulation.skeleton();
    model.start = take_over(job, formulation);
    constexpr double quotient_rounding = 1e-14; // against the bound
    model.known_bound = job.plan().lower_bound / catalogue.cost_unit() * (1 - quotient_rounding);
    bap::Options options = job.engine_options();
    // Under a payload alone, the pattern-based master has given the bound already.
    const bool seeks_bound = job.options.method == Method::dw || catalogue.depth_limit();
    const auto heuristic = std::make_shared<ContainerHeuristic>(
        oracle, formulation, job.run.split_random(),
        seeks_bound ? ContainerHeuristic::Scope::all_containers : ContainerHeuristic::Scope::own_container);
    for (bap::Subproblem& container : model.subproblems)
        container.pricers = {seeks_bound ? std::shared_ptr<bap::Pricer>(pricer) : heuristic};
    if (seeks_bound) {
        model.heuristics = {heuristic};
        model.verifier = std::make_shared<ContainerVerifier>(oracle, formulation);
    }
    if (job.options.method == Method::dw)
        options.node_limit = 1;

    const bap::Result result = job.run.solve(model, options);
    job.record(result);
    if (result.root)
        job.explain(by_patterns(*result.root, formulation, oracle));
    if (result.solution)
        job.offer(formulation.layouts_of(*result.solution));
    Certificate certificate = certify_cores(job.instance, job.run.catalogue(), oracle.store());
    if (const std::optional<Certificate::Leaf>& leaf = pricer->best_leaf())
        certificate.tree.emplace_back(*leaf);
    job.offer(std::move(certificate), result.status == bap::Status::infeasible ? bap::unlimited : 0);
}

} // namespace rcpp
