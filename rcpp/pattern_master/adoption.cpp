#include "rcpp/pattern_master/adoption.hpp"

#include "rcpp/model/contents.hpp"

#include <map>

namespace rcpp {

std::optional<bap::Solution> adopt(std::span<const Layout> layouts, std::size_t input_types,
                                   const Formulation& formulation, Oracle& oracle, Budget& budget) {
    const Catalogue& catalogue = oracle.catalogue();
    std::vector<TypeId> own_types(input_types);
    for (TypeId type{0}; type < catalogue.types().size(); ++type)
        own_types[catalogue.types()[type].input_index] = type;

    std::map<std::pair<std::size_t, Pattern>, std::int64_t> uses; // by subproblem and pattern
    for (const Layout& layout : layouts) {
        const auto& [count, rings, container] = layout;
        const std::vector<std::int64_t> depths = depths_of(layout);
        const Frame& frame = catalogue.containers()[container].frame;
        std::vector<std::vector<Circle>> contents(rings.size() + 1); // by ring, and then the container
        for (const Ring& ring : rings)
            contents[ring.parent.value_or(rings.size())].push_back(
                {frame.from_user(ring.centre) -
                     (ring.parent ? frame.from_user(rings[*ring.parent].centre) : Point{}),
                 catalogue.radii()[catalogue.types()[own_types[ring.type]].size]});
        for (std::size_t holder = 0; holder < contents.size(); ++holder) {
            const RegionId region = holder < rings.size() ? catalogue.hole_of(own_types[rings[holder].type])
                                                          : RegionId{container};
            Packing packing = Packing::of(contents[holder], catalogue.radii());
            const bool has_level = holder < rings.size() && formulation.levels() > 1;
            const auto level = static_cast<std::size_t>(has_level ? depths[holder] - 1 : 0);
            uses[{formulation.subproblem_of(region, level), packing.pattern}] += count;
            if (!contents[holder].empty() && catalogue.site(region).accepts(contents[holder]) &&
                !budget.deadline().passed())
                oracle.store().add_packing(region, std::move(packing), budget);
        }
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
