#include "rcpp/problem/packing_use.hpp"

#include "rcpp/model/contents.hpp"

#include <algorithm>
#include <map>
#include <tuple>

namespace rcpp {
namespace {

/// The catalogue's types, by their place in the instance.
std::vector<TypeId> types_by_input(const Catalogue& catalogue) {
    std::vector<TypeId> own_types;
    for (TypeId index{0}; const Catalogue::Type& type : catalogue.types()) {
        own_types.resize(std::max(own_types.size(), type.input_index + 1));
        own_types[type.input_index] = index++;
    }
    return own_types;
}

/// The circles that lie directly in each ring, about its centre, and last those of the container.
std::vector<std::vector<Circle>> contents_of(const Layout& layout, const Catalogue& catalogue,
                                             std::span<const TypeId> own_types) {
    const Frame& frame = catalogue.containers()[layout.container].frame;
    std::vector<std::vector<Circle>> contents(layout.rings.size() + 1);
    for (const Ring& ring : layout.rings)
        contents[ring.parent.value_or(layout.rings.size())].push_back(
            {frame.from_user(ring.centre) -
                 (ring.parent ? frame.from_user(layout.rings[*ring.parent].centre) : Point{}),
             catalogue.radii()[catalogue.types()[own_types[ring.type]].size]});
    return contents;
}

std::vector<double> sorted_radii(std::span<const Circle> circles) {
    std::vector<double> radii(circles.size());
    std::ranges::transform(circles, radii.begin(), &Circle::radius);
    std::ranges::sort(radii);
    return radii;
}

} // namespace

std::vector<PackingUse> take_apart(std::span<const Layout> layouts, const Catalogue& catalogue,
                                   bool by_depth) {
    const std::vector<TypeId> own_types = types_by_input(catalogue);
    std::vector<PackingUse> uses;
    std::map<std::tuple<RegionId, std::size_t, std::vector<double>>, std::size_t> indices;
    for (const Layout& layout : layouts) {
        const std::vector<std::int64_t> depths = depths_of(layout);
        std::vector<std::vector<Circle>> contents = contents_of(layout, catalogue, own_types);
        for (std::size_t holder = 0; holder < contents.size(); ++holder) {
            const bool is_ring = holder < layout.rings.size();
            const RegionId region = is_ring ? catalogue.hole_of(own_types[layout.rings[holder].type])
                                            : RegionId{layout.container};
            const auto inner_level = static_cast<std::size_t>(is_ring && by_depth ? depths[holder] : 0);
            const auto [entry, is_new] =
                indices.try_emplace({region, inner_level, sorted_radii(contents[holder])}, uses.size());
            if (is_new)
                uses.push_back({region, Packing::of(std::move(contents[holder]), catalogue.radii()), 0,
                                std::max<std::size_t>(inner_level, 1) - 1, inner_level});
            uses[entry->second].count += layout.count;
        }
    }
    return uses;
}

} // namespace rcpp
