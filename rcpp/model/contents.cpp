#include "rcpp/model/contents.hpp"

#include "rcpp/model/limits.hpp"

#include <fmt/format.h>

#include <map>
#include <numeric>

namespace rcpp {
namespace {

Layout keeping(const Layout& layout, const std::vector<bool>& is_kept) {
    Layout kept{layout.count, {}, layout.container};
    std::vector<std::size_t> new_index(layout.rings.size());
    for (std::size_t ring = 0; ring < layout.rings.size(); ++ring) {
        new_index[ring] = kept.rings.size();
        if (is_kept[ring])
            kept.rings.push_back(layout.rings[ring]);
    }
    for (Ring& ring : kept.rings) {
        while (ring.parent && !is_kept[*ring.parent])
            ring.parent = layout.rings[*ring.parent].parent;
        if (ring.parent)
            ring.parent = new_index[*ring.parent];
    }
    return kept;
}

} // namespace

std::vector<std::int64_t> counts_of(const Layout& layout, std::size_t types) {
    std::vector<std::int64_t> counts(types);
    for (const Ring& ring : layout.rings)
        ++counts[ring.type];
    return counts;
}

double weight_of(const Layout& layout, std::span<const RingType> types) {
    long double weight = 0;
    for (const Ring& ring : layout.rings)
        weight += types[ring.type].weight;
    return static_cast<double>(weight);
}

double covered_area(const Layout& layout, std::span<const RingType> types) {
    double area = 0;
    for (const Ring& ring : layout.rings)
        area += ring.parent ? 0 : circle_area(types[ring.type].outer_radius);
    return area;
}

std::vector<std::int64_t> depths_of(const Layout& layout) {
    std::vector<std::int64_t> depths(layout.rings.size());
    for (std::size_t ring = 0; ring < depths.size(); ++ring) {
        std::optional<std::size_t> above = ring;
        std::int64_t steps = 0;
        for (; above && depths[*above] == 0; above = layout.rings[*above].parent)
            ++steps;
        depths[ring] = steps + (above ? depths[*above] : 0);
    }
    return depths;
}

std::optional<std::string> find_overload(const Layout& layout, const Instance& instance) {
    const std::optional<double> payload = instance.containers[layout.container].payload;
    if (const double weight = weight_of(layout, instance.types);
        payload && weight > *payload * (1 + limits::payload_tolerance))
        return fmt::format("it weighs {:.10g}, and the payload is {}", weight, *payload);
    const std::optional<std::int64_t> limit = instance.rules.max_nesting;
    for (std::size_t ring = 0;
         const std::int64_t depth : limit ? depths_of(layout) : std::vector<std::int64_t>{}) {
        if (depth > limit)
            return fmt::format("ring {} is the innermost of {} nested rings, and the limit is {}", ring,
                               depth, limit.value_or(0));
        ++ring;
    }
    return std::nullopt;
}

Layout cut_to(const Layout& layout, std::vector<std::int64_t> counts) {
    std::vector<bool> is_kept;
    for (const Ring& ring : layout.rings)
        is_kept.push_back(counts[ring.type]-- > 0);
    return keeping(layout, is_kept);
}

Layout cut_to_depth(const Layout& layout, const Rules& rules) {
    std::vector<bool> is_kept;
    for (const std::int64_t depth : depths_of(layout))
        is_kept.push_back(depth <= rules.max_nesting.value_or(depth));
    return keeping(layout, is_kept);
}

void merge_alike(std::vector<Layout>& layouts, std::size_t types) {
    std::map<std::pair<std::size_t, std::vector<std::int64_t>>, std::size_t> indices;
    std::vector<Layout> merged;
    for (Layout& layout : layouts) {
        const auto [entry, is_new] =
            indices.try_emplace({layout.container, counts_of(layout, types)}, merged.size());
        if (is_new)
            merged.push_back(std::move(layout));
        else
            merged[entry->second].count += layout.count;
    }
    std::ranges::stable_sort(merged, std::greater{}, &Layout::count);
    layouts = std::move(merged);
}

} // namespace rcpp
