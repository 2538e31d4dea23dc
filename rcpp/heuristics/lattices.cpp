#include "rcpp/heuristics/lattices.hpp"

#include "rcpp/packing/greedy.hpp"
#include "rcpp/packing/lattice.hpp"

#include <algorithm>
#include <limits>
#include <stdexcept>
#include <vector>

namespace rcpp {
namespace {

constexpr double work_per_top_up = 2.5;

std::vector<Circle> lattice_of(const Catalogue& catalogue, RegionId region, Size size, Budget& budget) {
    return best_lattice(catalogue.site(region), catalogue.radii()[size],
                        static_cast<std::size_t>(catalogue.most_wanted(size)), budget);
}

void top_up(const Catalogue& catalogue, RegionId region, Size size, std::vector<Circle>& circles,
            Budget& budget) {
    Budget share = budget.part(work_per_top_up);
    while (++size < catalogue.sizes() && !share.exhausted())
        place_greedily(catalogue.site(region), circles, catalogue.radii()[size], catalogue.most_wanted(size),
                       share);
}

/// Those that are available, the most area for the cost first.
std::vector<RegionId> containers_by_promise(const Catalogue& catalogue) {
    std::vector<RegionId> containers;
    std::vector<double> costs;
    for (RegionId region{0}; const Catalogue::ContainerType& container : catalogue.containers()) {
        costs.push_back(container.cost / catalogue.region(region).floor_area());
        if (container.available != 0)
            containers.push_back(region);
        ++region;
    }
    std::ranges::stable_sort(containers, {}, [&](RegionId region) { return costs[region]; });
    return containers;
}

/// Gives the rings of one size to the containers that hold them most cheaply, while any are `left`. Without
/// budget, it looks at no more `containers` than it needs.
void fill_with_lattices(Oracle& oracle, Size size, std::int64_t rings, std::span<const RegionId> containers,
                        std::vector<std::int64_t>& left, LatticePlan& plan, Budget& budget) {
    const Catalogue& catalogue = oracle.catalogue();
    std::vector<RegionPattern> lattices;
    double room = 0;
    for (const RegionId region : containers) {
        const bool is_needed = lattices.empty() || (room < static_cast<double>(rings) && left[region] > 0);
        if (size < catalogue.first_size(region) || (!is_needed && budget.exhausted()))
            continue;
        Packing packing = Packing::of(lattice_of(catalogue, region, size, budget), catalogue.radii());
        if (packing.pattern.circles() == 0)
            continue;
        room += std::max(static_cast<double>(left[region]), 0.0) * packing.pattern.circles();
        lattices.push_back({region, packing.pattern});
        oracle.store().add_packing(region, std::move(packing), budget);
    }
    if (lattices.empty())
        throw std::logic_error("a ring with room in a container has no lattice");
    std::ranges::stable_sort(lattices, {}, [&](const RegionPattern& lattice) {
        return catalogue.containers()[lattice.region].cost / lattice.pattern.circles();
    });
    for (const RegionPattern& lattice : lattices) {
        const int each = lattice.pattern.circles();
        const std::int64_t needed = (rings + each - 1) / each;
        const std::int64_t count =
            &lattice == &lattices.back() ? needed : std::min(needed, left[lattice.region]);
        if (count <= 0)
            continue;
        plan.push_back({lattice.region, lattice.pattern, count});
        left[lattice.region] -= count;
        rings -= count * each;
    }
}

} // namespace

LatticePlan sow_lattices(Oracle& oracle, Budget& budget) {
    const Catalogue& catalogue = oracle.catalogue();
    LatticePlan plan;
    std::vector<std::int64_t> demands(catalogue.sizes());
    for (TypeId type{0}; type < catalogue.types().size(); ++type) {
        const Catalogue::Type& ring = catalogue.types()[type];
        plan.push_back({catalogue.hole_of(type), Pattern::empty(catalogue.sizes()), ring.demand});
        demands[ring.size] += ring.demand;
    }
    std::vector<std::int64_t> left;
    for (const Catalogue::ContainerType& container : catalogue.containers())
        left.push_back(container.available.value_or(std::numeric_limits<std::int64_t>::max()));
    const std::vector<RegionId> containers = containers_by_promise(catalogue);
    for (Size size{0}; size < catalogue.sizes(); ++size)
        fill_with_lattices(oracle, size, demands[size], containers, left, plan, budget);
    // Small holes first, since their packings pass on to the larger ones.
    for (RegionId region{catalogue.regions()}; region-- > 0;) {
        for (Size size = catalogue.first_size(region); size < catalogue.sizes() && !budget.exhausted();
             ++size) {
            std::vector<Circle> circles = lattice_of(catalogue, region, size, budget);
            top_up(catalogue, region, size, circles, budget);
            oracle.store().add_packing(region, Packing::of(std::move(circles), catalogue.radii()), budget);
        }
    }
    return plan;
}

bool keeps_availability(const LatticePlan& plan, const Catalogue& catalogue) {
    std::vector<std::int64_t> uses(catalogue.regions());
    for (const PatternUse& use : plan)
        uses[use.region] += use.count;
    for (RegionId region{0}; catalogue.is_container(region); ++region)
        if (uses[region] > catalogue.containers()[region].available.value_or(uses[region]))
            return false;
    return true;
}

std::optional<std::vector<Layout>> separate_lattices(const Catalogue& catalogue) {
    std::vector<Catalogue::ContainerType> containers(catalogue.containers().begin(),
                                                     catalogue.containers().end());
    std::vector<Layout> layouts;
    Budget none(0);
    for (const Catalogue::Type& type : catalogue.types()) {
        std::int64_t left = type.demand;
        for (RegionId region{0}; region < containers.size() && left > 0;) {
            auto& [frame, cost, available, payload] = containers[region];
            const double most =
                std::min(static_cast<double>(left), type.weight > 0 ? payload / type.weight : bap::unlimited);
            Layout layout{0, {}, region};
            if (most >= 1 && available != 0)
                for (const Circle& circle : best_lattice(catalogue.site(region), catalogue.radii()[type.size],
                                                         static_cast<std::size_t>(most), none))
                    layout.rings.push_back({type.input_index, frame.to_user(circle.centre), std::nullopt});
            if (layout.rings.empty()) {
                ++region;
                continue;
            }
            layout.count = std::min(left / std::ssize(layout.rings), available.value_or(left));
            left -= layout.count * std::ssize(layout.rings);
            if (available)
                *available -= layout.count;
            layouts.push_back(std::move(layout));
        }
        if (left > 0)
            return std::nullopt;
    }
    return layouts;
}

} // namespace rcpp
