#include "rcpp/pattern_master/pattern_model.hpp"

#include "bap/branching.hpp"
#include "rcpp/pattern_master/assembly.hpp"
#include "rcpp/pattern_master/optimistic_pricer.hpp"
#include "rcpp/pattern_master/pattern_verifier.hpp"

namespace rcpp {

bap::Model pattern_model(const Formulation& formulation, Oracle& oracle, Random random,
                         SafePricer::Scope scope) {
    bap::Model model = formulation.skeleton();
    const auto pricer = std::make_shared<OptimisticPricer>(oracle, formulation);
    model.heuristics = {std::make_shared<SafePricer>(oracle, formulation, random, scope)};
    model.verifier = std::make_shared<PatternVerifier>(oracle, formulation);
    model.branching = {bap::component_bounds()};
    (void)oracle.store().take_new_patterns(); // they become columns here, so no plug-in needs to report them
    for (std::size_t subproblem = 0; subproblem < formulation.subproblems(); ++subproblem) {
        model.columns.push_back(formulation.column(subproblem, Pattern::empty(oracle.catalogue().sizes())));
        if (!formulation.inner_level(subproblem))
            continue;
        model.subproblems[subproblem].pricers = {pricer};
        for (const SharedPacking& packing : oracle.store().packings(formulation.region_of(subproblem)))
            model.columns.push_back(formulation.column(subproblem, packing->pattern));
    }
    return model;
}

std::vector<Layout> layouts_of(const bap::Solution& solution, const Formulation& formulation,
                               const Oracle& oracle) {
    std::vector<PackingUse> uses;
    for (const auto& [column, count] : solution.columns) {
        const RegionId region = formulation.region_of(column.subproblem);
        uses.push_back({region, oracle.witness(region, formulation.pattern_of(column)), count,
                        formulation.level_of(column.subproblem),
                        formulation.inner_level(column.subproblem).value_or(0)});
    }
    return assemble(oracle.catalogue(), uses);
}

} // namespace rcpp
