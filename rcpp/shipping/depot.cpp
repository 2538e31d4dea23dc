#include "rcpp/shipping/depot.hpp"

#include <map>
#include <numeric>

namespace rcpp {

std::size_t Depot::add(Layout layout) {
    std::vector<bool> holds(layout.rings.size());
    for (const Ring& ring : layout.rings)
        if (ring.parent)
            holds[*ring.parent] = true;
    std::vector<std::size_t> lowest_first(layout.rings.size());
    std::iota(lowest_first.begin(), lowest_first.end(), 0);
    std::ranges::stable_sort(lowest_first, {}, [&](std::size_t ring) { return layout.rings[ring].centre.y; });
    std::map<std::tuple<bool, double, std::size_t>, std::vector<std::size_t>> groups;
    for (const std::size_t ring : lowest_first)
        groups[{!holds[ring], yard_.type(layout.rings[ring].type).outer_radius, layout.rings[ring].type}]
            .push_back(ring);

    Section section;
    for (auto& [key, rings] : groups)
        section.slots.push_back({std::get<2>(key), !std::get<0>(key), std::move(rings)});
    for (std::size_t container = 0; container < yard_.containers(); ++container) {
        const Region& shape = *yard_.container(container).shape;
        // Its overlaps are within the tolerance of its own container.
        section.fits.push_back(shape.name() == yard_.container(layout.container).shape->name() ||
                               (shape.tolerance() >= yard_.container(layout.container).shape->tolerance() &&
                                std::ranges::all_of(layout.rings, [&](const Ring& ring) {
                                    return shape.nearest_wall(ring.centre).distance >=
                                           yard_.type(ring.type).outer_radius - shape.tolerance() / 2;
                                })));
    }
    section.layout = std::move(layout);
    sections_.push_back(std::move(section));
    return sections_.size() - 1;
}

double Depot::length_of(const Filling& filling) const {
    double length = 0;
    for (const auto& [slots, type, pipes] : filling.seats)
        length = std::max(length,
                          yard_.profile_of({type, std::min(pipes, kinds_[filling.kind].string[type])}).span);
    return length;
}

double Depot::weight_of(const Filling& filling) const {
    double weight = 0;
    for (const auto& [slots, type, pipes] : filling.seats)
        weight += static_cast<double>(pipes) * yard_.type(type).weight;
    return weight;
}

Stack Depot::stack_of(const Filling& filling) const {
    const Section& section = sections_[filling.section];
    const std::vector<Ring>& rings = section.layout.rings;
    std::vector<PipeString> strings(rings.size(), {.pipes = 0});
    std::vector<std::size_t> taken(section.slots.size());
    for (const bool is_full : {true, false}) {
        for (const auto& [slots, type, pipes] : filling.seats) {
            const std::int64_t full = kinds_[filling.kind].string[type];
            for (std::int64_t count = is_full ? pipes / full : std::min<std::int64_t>(pipes % full, 1);
                 count > 0; --count)
                strings[section.slots[slots].rings[taken[slots]++]] = {type, is_full ? full : pipes % full};
        }
    }
    // Small rings first, so that each has its guests when it goes into its host.
    std::vector<std::size_t> order(rings.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {},
                             [&](std::size_t ring) { return yard_.type(rings[ring].type).outer_radius; });
    Stack stack;
    for (const std::size_t ring : order) {
        if (strings[ring].pipes == 0)
            continue;
        std::optional<std::size_t> host = rings[ring].parent;
        while (host && strings[*host].pipes == 0)
            host = rings[*host].parent;
        strings[ring].centre = rings[ring].centre - (host ? rings[*host].centre : Point{});
        (host ? strings[*host].guests : stack.strings).push_back(std::move(strings[ring]));
    }
    return stack;
}

void add_pipes(const Filling& filling, std::int64_t times, Counts& pipes) {
    for (const Filling::Seat& seat : filling.seats)
        pipes[seat.type] += times * seat.pipes;
}

void cut_to(std::vector<Filling>& stacks, Counts most) {
    for (Filling& stack : stacks) {
        for (Filling::Seat& seat : stack.seats) {
            seat.pipes = std::min(seat.pipes, most[seat.type]);
            most[seat.type] -= seat.pipes;
        }
        std::erase_if(stack.seats, [](const Filling::Seat& seat) { return seat.pipes == 0; });
    }
    std::erase_if(stacks, [](const Filling& stack) { return stack.seats.empty(); });
}

std::int64_t take_copies(const Counts& used, std::int64_t most, Counts& pipes) {
    for (std::size_t type = 0; type < used.size(); ++type)
        most = used[type] > 0 ? std::min(most, pipes[type] / used[type]) : most;
    for (std::size_t type = 0; type < used.size(); ++type)
        pipes[type] -= most * used[type];
    return most;
}

} // namespace rcpp
