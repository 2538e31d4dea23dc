#include "rcpp/master/adoption.hpp"

#include "rcpp/master/formulation.hpp"

#include <map>

namespace rcpp {

std::optional<bap::Solution> adopt(std::span<const Layout> layouts, std::size_t input_types, Oracle& oracle,
                                   Budget& budget) {
    const Catalogue& catalogue = oracle.catalogue();
    std::vector<std::size_t> own_types(input_types);
    for (std::size_t type = 0; type < catalogue.types().size(); ++type)
        own_types[catalogue.types()[type].input_index] = type;

    std::map<RegionPattern, std::int64_t> uses;
    for (const auto& [count, rings, container] : layouts) {
        const Frame& frame = catalogue.containers()[container].frame;
        std::vector<std::vector<Circle>> contents(rings.size() + 1); // by ring, and then the container
        for (const Ring& ring : rings)
            contents[ring.parent.value_or(rings.size())].push_back(
                {frame.from_user(ring.centre) -
                     (ring.parent ? frame.from_user(rings[*ring.parent].centre) : Point{}),
                 catalogue.radii()[catalogue.types()[own_types[ring.type]].size]});
        for (std::size_t holder = 0; holder < contents.size(); ++holder) {
            const RegionId region =
                holder < rings.size() ? catalogue.hole_of(own_types[rings[holder].type]) : container;
            Packing packing = Packing::of(contents[holder], catalogue.radii());
            uses[{region, packing.pattern}] += count;
            if (!contents[holder].empty() && catalogue.site(region).accepts(contents[holder]) &&
                !budget.deadline().passed())
                oracle.store().add_packing(region, std::move(packing), budget);
        }
    }
    bap::Solution solution{.variables = std::vector<double>(std::max<std::size_t>(catalogue.sizes(), 1) - 1)};
    for (const auto& [place, count] : uses) {
        if (oracle.store().verdict(place.region, place.pattern, budget) != Verdict::fits)
            return std::nullopt;
        solution.columns.push_back({Formulation(catalogue).column(place.region, place.pattern), count});
    }
    return solution;
}

} // namespace rcpp
