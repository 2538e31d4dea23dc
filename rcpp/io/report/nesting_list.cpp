#include "rcpp/io/report/nesting_list.hpp"

#include <algorithm>
#include <map>
#include <numeric>

namespace rcpp {
namespace {

/// A ring with its contents, which are counts by the index of other kinds.
struct Kind {
    std::size_t type = 0;
    std::map<std::size_t, std::int64_t, std::greater<>> contents;

    auto operator<=>(const Kind&) const = default;
};

void list_contents(const Kind& holder, std::span<const Kind> kinds, std::size_t depth,
                   std::vector<Nest>& list) {
    for (const auto& [kind, count] : holder.contents) {
        list.push_back({depth, kinds[kind].type, count});
        list_contents(kinds[kind], kinds, depth + 1, list);
    }
}

} // namespace

/// Small rings come first, so each one's contents are known by the time it gets its kind.
std::vector<Nest> nesting_list(const Layout& layout, std::span<const RingType> types) {
    std::vector<std::size_t> order(layout.rings.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::size_t ring) {
        return std::pair(types[layout.rings[ring].type].outer_radius, layout.rings[ring].type);
    });
    std::vector<Kind> holders(order.size() + 1); // by ring, and then the container
    std::vector<Kind> kinds;
    std::map<Kind, std::size_t> indices;
    for (const std::size_t ring : order) {
        holders[ring].type = layout.rings[ring].type;
        const auto [entry, is_new] = indices.try_emplace(holders[ring], kinds.size());
        if (is_new)
            kinds.push_back(std::move(holders[ring]));
        ++holders[layout.rings[ring].parent.value_or(order.size())].contents[entry->second];
    }
    std::vector<Nest> list;
    list_contents(holders.back(), kinds, 0, list);
    return list;
}

} // namespace rcpp
