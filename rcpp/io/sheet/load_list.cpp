#include "rcpp/io/sheet/load_list.hpp"

#include "rcpp/io/order/tables/table.hpp"
#include "rcpp/model/shipment_check.hpp"

#include <fmt/format.h>

#include <numeric>
#include <utility>

namespace rcpp {

std::string product_code(std::size_t type) {
    return fmt::format("P{}", type + 1);
}

LoadList::LoadList(std::span<const Layout> layouts, const Instance& instance)
    : layouts_(layouts), instance_(instance) {
    for (std::size_t index = 0; index < layouts.size(); ++index) {
        const std::vector<std::size_t> items = items_of(layouts[index]);
        add_pieces(index, items);
        add_stacks(layouts[index], items);
    }
    for (auto& [index, piece] : pieces_) {
        piece.code = product_code(items_[index].type);
        piece.strings = strings_of({.rings = piece.rings}, layouts[piece.layout]).size();
        if (!items_[index].contents.empty())
            nests_.push_back(index);
    }
    std::ranges::stable_sort(nests_, std::greater{}, [&](std::size_t index) {
        return std::pair(instance.types[items_[index].type].outer_radius, pieces_[index].count);
    });
    for (std::size_t rank = 0; rank < nests_.size(); ++rank)
        pieces_[nests_[rank]].code = orders::column_name(rank);
}

/// Small pipes come first, so each one's contents are known by the time it gets its item.
std::vector<std::size_t> LoadList::items_of(const Layout& layout) {
    const std::vector<Ring>& rings = layout.rings;
    std::vector<std::size_t> order(rings.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(
        order, {}, [&](std::size_t ring) { return instance_.types[rings[ring].type].outer_radius; });
    const auto end_of = [&](const Ring& ring) { return ring.z + instance_.types[ring.type].length; };
    const double tolerance = length_tolerance(instance_.containers[layout.container]);
    std::map<std::size_t, Item> hosts;
    std::vector<std::size_t> items(rings.size());
    for (const std::size_t index : order) {
        const Ring& ring = rings[index];
        auto host = hosts.extract(index);
        Item own = host ? std::move(host.mapped()) : Item{};
        own.type = ring.type;
        own.is_threaded = ring.parent && std::max(rings[*ring.parent].z - ring.z,
                                                  end_of(ring) - end_of(rings[*ring.parent])) > tolerance;
        const auto [entry, is_new] = indices_.try_emplace(own, items_.size());
        if (is_new)
            items_.push_back(std::move(own));
        items[index] = entry->second;
        if (ring.parent)
            ++hosts[*ring.parent].contents[entry->second];
    }
    return items;
}

void LoadList::add_pieces(std::size_t index, std::span<const std::size_t> items) {
    const Layout& layout = layouts_[index];
    for (std::size_t ring = 0; ring < items.size(); ++ring) {
        if (layout.rings[ring].parent)
            continue;
        Piece& piece = pieces_[items[ring]];
        if (std::exchange(piece.count, piece.count + layout.count) == 0) {
            piece.layout = index;
            piece.rings = {ring};
        }
    }
    for (std::size_t ring = 0; ring < items.size(); ++ring) {
        std::size_t outermost = ring;
        while (const std::optional<std::size_t> parent = layout.rings[outermost].parent)
            outermost = *parent;
        Piece& piece = pieces_[items[outermost]];
        if (piece.layout != index || piece.rings.front() != outermost)
            continue;
        piece.weight += instance_.types[layout.rings[ring].type].weight;
        if (ring != outermost)
            piece.rings.push_back(ring);
    }
}

void LoadList::add_stacks(const Layout& layout, std::span<const std::size_t> items) {
    const std::vector<bool> chocks = chocks_of(layout, instance_);
    std::vector<LoadedStack>& stacks = stacks_.emplace_back();
    for (StackView& view : stacks_of(layout, instance_)) {
        StackView outermost;
        std::ranges::copy_if(view.rings, std::back_inserter(outermost.rings),
                             [&](std::size_t ring) { return !layout.rings[ring].parent; });
        std::vector<std::vector<std::size_t>> strings = strings_of(outermost, layout);
        std::ranges::sort(strings, {}, [](const std::vector<std::size_t>& string) { return string.front(); });
        LoadedStack& stack = stacks.emplace_back(LoadedStack{std::move(view), {}});
        for (std::vector<std::size_t>& string : strings) {
            const Ring& first = layout.rings[string.front()];
            const bool needs_chock =
                std::ranges::any_of(string, [&](std::size_t ring) { return chocks[ring]; });
            std::vector<std::size_t> own;
            for (const std::size_t ring : string)
                own.push_back(items[ring]);
            stack.places.push_back({{first.centre, instance_.types[first.type].outer_radius},
                                    first.type,
                                    std::move(own),
                                    needs_chock,
                                    std::move(string)});
        }
    }
}

} // namespace rcpp
