#include "rcpp/pattern_master/adoption.hpp"

#include "rcpp/problem/packing_use.hpp"

#include <map>

namespace rcpp {

std::optional<bap::Solution> adopt(std::span<const Layout> layouts, const Formulation& formulation,
                                   Oracle& oracle, Budget& budget) {
    const Catalogue& catalogue = oracle.catalogue();
    std::map<std::pair<std::size_t, Pattern>, std::int64_t> uses; // by subproblem and pattern
    for (PackingUse& use : take_apart(layouts, catalogue, formulation.levels() > 1)) {
        uses[{formulation.subproblem_of(use.region, use.level), use.packing.pattern}] += use.count;
        if (!use.packing.centres.empty() && !budget.deadline().passed() &&
            catalogue.site(use.region).accepts(use.packing.circles(catalogue.radii())))
            oracle.store().add_packing(use.region, std::move(use.packing), budget);
    }
    bap::Solution solution{.variables = std::vector<double>(formulation.downgrades())};
    for (const auto& [place, count] : uses) {
        const auto& [subproblem, pattern] = place;
        if (oracle.store().verdict(formulation.region_of(subproblem), pattern, budget) != Verdict::fits)
            return std::nullopt;
        solution.columns.push_back({formulation.column(subproblem, pattern), count});
    }
    return solution;
}

} // namespace rcpp
